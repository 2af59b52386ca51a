<script setup lang="ts">
import { pageInput, type PageInput } from '#shared/schemas/settings'
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'settings' })

type PageRow = ListItem<'/api/admin/pages'>

const { t } = useI18n()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/pages', {
  query: pagination.query,
})
pagination.track(data)

function save(body: PageInput, page?: PageRow) {
  if (page) return $fetch(`/api/admin/pages/${page.id}`, { method: 'PUT', body })
  return $fetch('/api/admin/pages', { method: 'POST', body })
}

function remove(id: number) {
  return $fetch(`/api/admin/pages/${id}`, { method: 'DELETE' })
}

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(pageInput, {
  initial: (page?: PageRow) => page ?? { title: '', bodyHtml: '' },
  submit: save,
  rows: () => data.value?.items,
})

const columns: Column<PageRow>[] = [
  { key: 'title', label: t('admin.pages.pageTitle'), sort: true },
  { key: 'slug', label: t('admin.products.slug') },
]
const actions = editAndDelete<PageRow>('settings', edit, remove)
</script>

<template>
  <AdminPage :title="$t('admin.pages.title')" :intro="$t('admin.pages.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.pages.new')" :action="edit" />
    </template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :actions
      :describe="row => row.title"
      @retry="refresh"
    >
      <template #slug="{ row }">
        <NuxtLink :to="`/pages/${row.slug}`" class="link">/pages/{{ row.slug }}</NuxtLink>
      </template>
    </AdminTable>
    <AdminEditor button-only :editor :title="editedRow?.title ?? $t('admin.pages.new')">
      <FormText v-model="values.title" name="title" :label="$t('admin.pages.pageTitle')" />
      <LazyAdminFieldRichEditor v-model="values.bodyHtml" :label="$t('admin.pages.body')" />
      <AdminFieldSearchListing v-model="values" />
    </AdminEditor>
  </AdminPage>
</template>
