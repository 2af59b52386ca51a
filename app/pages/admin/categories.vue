<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'products:read' })

const { t } = useI18n()

const categories = useCategoriesStore()
const pagination = usePagination()
await callOnce(useId(), () => categories.load(pagination.query.value))
watch(pagination.query, query => categories.load(query))
pagination.track(() => categories.list)

const editor = useTemplateRef('editor')

function openEditor(category?: CategoryRow) {
  editor.value?.open(category)
}

const columns: Column<CategoryRow>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  { key: 'parent', label: t('admin.categories.parent'), render: row => row.parent?.path },
  { key: 'position', label: t('admin.categories.position'), sort: true, wide: true, numeric: true },
  { key: 'products', label: t('admin.products.title'), numeric: true },
]
const actions = editAndDelete<CategoryRow>(
  'products:write',
  openEditor,
  categories.remove,
  t('admin.categories.confirm'),
)
</script>

<template>
  <AdminPage :title="$t('catalog.categories')">
    <template #actions>
      <div v-can="'products:write'">
        <AppButton icon="i-lucide-plus" :label="$t('admin.categories.new')" :action="openEditor" />
      </div>
    </template>
    <AdminTable
      :pagination
      :rows="categories.list?.items"
      :pending="categories.pending"
      :error="categories.error"
      :columns
      :actions
      :describe="row => row.name"
      @retry="categories.reload"
    >
      <template #name="{ row }">
        <NuxtLink :to="`/admin/products?category=${row.id}`" class="row-link">
          {{ row.name }}
        </NuxtLink>
      </template>
    </AdminTable>
    <AdminCategoryEditor ref="editor" />
  </AdminPage>
</template>
