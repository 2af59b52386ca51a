<script setup lang="ts">
import { homeInput } from '#shared/schemas/storefront'

definePageMeta({ layout: 'admin', permission: 'settings' })

const { t } = useI18n()
const { stored, save } = await useStorefront()
provideCatalogNames(() => stored.value.names)

const form = useForm(homeInput, {
  initial: () => stored.value.values,
  submit: save,
  leaveWarning: () => t('form.leave'),
})
const { values } = form

const isUploading = ref(false)
</script>

<template>
  <AdminPage :title="$t('admin.home.title')">
    <template #actions>
      <UButton to="/" color="neutral" variant="outline" :label="$t('admin.viewInShop')" />
    </template>
    <div class="grid grid-cols-1 items-start gap-6 xl:grid-cols-[27rem_minmax(0,1fr)]">
      <AppForm :form>
        <AdminHomeSections
          v-model="values.sections"
          :automatic="stored.automatic.sections"
          @busy="isUploading = $event"
        />
        <AdminPanel :title="$t('admin.home.everyPage')">
          <FormText
            v-model="values.announcement"
            name="announcement"
            :label="$t('admin.home.announcement')"
            optional
          />
          <AdminFieldLink
            v-if="values.announcement"
            v-model="values.announcementLink"
            name="announcementLink"
            :label="$t('admin.home.announcementLink')"
            optional
          />
        </AdminPanel>
        <AdminSaveBar :form :waiting="isUploading" />
      </AppForm>
      <div class="xl:sticky xl:top-2">
        <h2 class="mb-2 text-sm font-medium text-muted">{{ $t('admin.home.preview') }}</h2>
        <AdminHomePreview :values />
      </div>
    </div>
  </AdminPage>
</template>
