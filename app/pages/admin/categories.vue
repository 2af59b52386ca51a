<script setup lang="ts">
import { categoryInput } from '#shared/schemas/products'

definePageMeta({ layout: 'admin', permission: 'products:read' })

const { t } = useI18n()
const store = useCategoriesStore()

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(categoryInput, {
  initial: (category?: CategoryRow) => ({
    version: category?.version,
    name: category?.name ?? '',
    parentId: category?.parent?.id ?? null,
  }),
  submit: (data, category) => store.save(data, category?.id),
})

// The picker shows the parent's path, and the form sends its id.
const parent = ref<CategoryRow['parent']>(null)
watch(parent, () => {
  values.value.parentId = parent.value?.id ?? null
})

function openEditor(category?: CategoryRow) {
  parent.value = category?.parent ?? null
  edit(category)
}

const columns: Column<CategoryRow>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  { key: 'parent', label: t('admin.categories.parent'), render: row => row.parent?.path },
  { key: 'products', label: t('admin.products.title'), numeric: true },
]
const actions = editAndDelete<CategoryRow>(
  'products:write',
  openEditor,
  store.remove,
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
    <AdminTable :store :columns :actions :describe="row => row.name">
      <template #name="{ row }">
        <NuxtLink :to="`/admin/products?category=${row.id}`" class="row-link">
          {{ row.name }}
        </NuxtLink>
      </template>
    </AdminTable>
    <AdminEditor :editor :title="editedRow?.name ?? $t('admin.categories.new')">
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
