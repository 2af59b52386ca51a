<script setup lang="ts">
import { pageInput } from '#shared/schemas/settings'

definePageMeta({ layout: 'admin', permission: 'settings' })

const { t } = useI18n()
const store = usePagesStore()
type Row = (typeof store.items)[number]

const { values, row, edit, editor } = useRecordForm(pageInput, {
  initial: (row?: Row) => row ?? { title: '', bodyHtml: '' },
  submit: (data, row) => store.save(data, row?.id),
})

const columns: Column<Row>[] = [
  { key: 'title', label: t('admin.pages.pageTitle'), sort: true },
  { key: 'slug', label: t('admin.products.slug') },
]
</script>

<template>
  <AdminPage :title="$t('admin.pages.title')" :intro="$t('admin.pages.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.pages.new')" :action="edit" />
    </template>
    <AdminTable
      :store
      :columns
      :actions="editAndDelete<Row>('settings', edit, store.remove)"
      :describe="row => row.title"
    >
      <template #slug="{ row: { slug } }">
        <NuxtLink :to="`/pages/${slug}`" class="link">/pages/{{ slug }}</NuxtLink>
      </template>
    </AdminTable>
    <AdminEditor :editor :title="row?.title ?? $t('admin.pages.new')">
      <FormText v-model="values.title" name="title" :label="$t('admin.pages.pageTitle')" />
      <LazyAdminRichEditor v-model="values.bodyHtml" :label="$t('admin.pages.body')" />
    </AdminEditor>
  </AdminPage>
</template>
