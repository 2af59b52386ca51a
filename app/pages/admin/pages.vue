<script setup lang="ts">
import { pageInput, type PageInput } from '#shared/schemas/settings'
import type { ListItem } from '#shared/api'
import { PAGE_KINDS } from '#shared/content/page-kinds'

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
  initial: (page?: PageRow) => page ?? { title: '', bodyHtml: '', kind: null },
  submit: save,
  rows: () => data.value?.items,
})

const kindChoices = choices(['other', 'sizeChart', ...PAGE_KINDS], 'admin.pages.kinds')

function kindOf(page: Pick<PageInput, 'kind' | 'isSizeChart'>) {
  return page.kind ?? (page.isSizeChart ? 'sizeChart' : 'other')
}

const kind = computed({
  get: () => kindOf(values.value),
  set(chosen) {
    values.value.kind = PAGE_KINDS.find(legalKind => legalKind === chosen) ?? null
    values.value.isSizeChart = chosen === 'sizeChart'
  },
})

const columns: Column<PageRow>[] = [
  { key: 'title', label: t('admin.pages.pageTitle'), sort: true },
  {
    key: 'kind',
    label: t('admin.kind'),
    wide: true,
    render: row => (kindOf(row) === 'other' ? '' : t(`admin.pages.kinds.${kindOf(row)}`)),
  },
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
      <template #title="{ row }">
        <button type="button" class="row-link text-start" @click="edit(row)">
          {{ row.title }}
        </button>
      </template>
      <template #slug="{ row }">
        <NuxtLink :to="`/pages/${row.slug}`" class="link">/pages/{{ row.slug }}</NuxtLink>
      </template>
    </AdminTable>
    <AdminEditor button-only :editor :title="editedRow?.title ?? $t('admin.pages.new')">
      <FormText v-model="values.title" name="title" :label="$t('admin.pages.pageTitle')" />
      <FormField name="kind" :label="$t('admin.kind')" :help="$t('admin.pages.kindHelp')">
        <USelect v-model="kind" :items="kindChoices" class="w-full" />
      </FormField>
      <LazyAdminFieldRichEditor v-model="values.bodyHtml" :label="$t('admin.pages.body')" />
      <AdminFieldSearchListing v-model="values" />
    </AdminEditor>
  </AdminPage>
</template>
