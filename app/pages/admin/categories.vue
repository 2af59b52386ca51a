<script setup lang="ts">
import { categoryInput } from '#shared/schemas/products'

definePageMeta({ layout: 'admin', permission: 'products:read' })

const { t } = useI18n()
const store = useCategoriesStore()
type Row = (typeof store.items)[number]

const parent = ref<Row['parent']>(null)
const { values, row, edit, editor } = useRecordForm(categoryInput, {
  initial(row?: Row) {
    parent.value = row?.parent ?? null
    return { version: row?.version, name: row?.name ?? '', parentId: row?.parent?.id ?? null }
  },
  submit: (data, row) => store.save(data, row?.id),
})
watch(parent, category => (values.value.parentId = category?.id ?? null))

const columns: Column<Row>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  { key: 'parent', label: t('admin.categories.parent'), render: row => row.parent?.path },
  { key: 'products', label: t('admin.products.title'), numeric: true },
]
const actions = editAndDelete<Row>(
  'products:write',
  edit,
  store.remove,
  t('admin.categories.confirm'),
)
</script>

<template>
  <AdminPage :title="$t('catalog.categories')">
    <template #actions>
      <div v-can="'products:write'">
        <AppButton icon="i-lucide-plus" :label="$t('admin.categories.new')" :action="edit" />
      </div>
    </template>
    <AdminTable :store :columns :actions :describe="row => row.name">
      <template #name="{ row: { id, name } }">
        <NuxtLink :to="`/admin/products?category=${id}`" class="row-link">{{ name }}</NuxtLink>
      </template>
    </AdminTable>
    <AdminEditor :editor :title="row?.name ?? $t('admin.categories.new')">
      <FormText v-model="values.name" name="name" :label="$t('admin.name')" />
      <FormField name="parentId" :label="$t('admin.categories.parent')" optional>
        <AdminPicker
          v-model="parent"
          :search="store.find"
          :describe="category => category.path"
          :label="$t('admin.categories.parent')"
        />
      </FormField>
    </AdminEditor>
  </AdminPage>
</template>
