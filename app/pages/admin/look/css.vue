<script setup lang="ts">
import { customCssInput } from '#shared/schemas/storefront'

definePageMeta({ layout: 'admin', permission: 'settings' })

const CLASS_NAMES = [
  'announcement',
  'shop-header',
  'shop-name',
  'shop-footer',
  'banner-title',
  'card',
  'card-name',
  'product-page',
  'product-gallery',
  'title',
  'heading',
  'button',
  'rich-text',
]

const { t } = useI18n()
const { stored, save } = await useStorefront()

const form = useForm(customCssInput, {
  initial: () => stored.value.values,
  submit: save,
  leaveWarning: () => t('form.leave'),
})
const { values } = form

const preview = computed(() => ({
  shop: { customCssUrl: null },
  customCss: values.value.customCss,
}))
</script>

<template>
  <AdminPage :title="$t('admin.settings.look')">
    <AdminLookTabs />
    <div class="grid grid-cols-1 items-start gap-6 xl:grid-cols-[22rem_minmax(0,1fr)]">
      <AppForm :form>
        <FormField name="customCss" :label="$t('admin.look.css')" :help="$t('admin.look.cssHelp')">
          <UTextarea
            v-model="values.customCss"
            :rows="16"
            placeholder=".card-name { font-style: italic; }"
            spellcheck="false"
            autocapitalize="off"
            :ui="{ base: 'font-mono text-xs' }"
          />
        </FormField>
        <p class="flex flex-wrap gap-x-3 gap-y-1 text-xs text-muted">
          <code v-for="name in CLASS_NAMES" :key="name">.{{ name }}</code>
        </p>
        <AdminSaveBar :form />
      </AppForm>
      <AdminLookPreview :changes="preview" />
    </div>
  </AdminPage>
</template>
