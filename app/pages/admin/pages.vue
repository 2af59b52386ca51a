<script setup lang="ts">
import { pageInput } from '#shared/schemas/settings'

definePageMeta({ layout: 'admin', permission: 'settings' })

const { t } = useI18n()
const store = usePagesStore()

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(pageInput, {
  initial: (page?: PageRow) => page ?? { title: '', bodyHtml: '' },
  submit: (data, page) => store.save(data, page?.id),
})

const columns: Column<PageRow>[] = [
  { key: 'title', label: t('admin.pages.pageTitle'), sort: true },
  { key: 'slug', label: t('admin.products.slug') },
]
const actions = editAndDelete<PageRow>('settings', edit, store.remove)
</script>

<template>
  <AdminPage :title="$t('admin.pages.title')" :intro="$t('admin.pages.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.pages.new')" :action="edit" />
    </template>
    <AdminTable :store :columns :actions :describe="row => row.title">
      <template #slug="{ row }">
        <NuxtLink :to="`/pages/${row.slug}`" class="link">/pages/{{ row.slug }}</NuxtLink>
      </template>
    </AdminTable>
    <AdminEditor button-only :editor :title="editedRow?.title ?? $t('admin.pages.new')">
      <FormText v-model="values.title" name="title" :label="$t('admin.pages.pageTitle')" />
      <LazyAdminRichEditor v-model="values.bodyHtml" :label="$t('admin.pages.body')" />
      <AdminSearchListing v-model="values" />
    </AdminEditor>
  </AdminPage>
</template>
