<script setup lang="ts">
import { PRODUCT_STATUSES } from '#shared/catalog/products'
import type { ProductValues } from '#shared/schemas/products'

interface CategoryPath {
  id: number
  path: string
}

const { categories } = defineProps<{ categories: CategoryPath[]; disabled: boolean }>()
const values = defineModel<ProductValues>({ required: true })

const categoriesStore = useCategoriesStore()
const categoryEditor = useTemplateRef('categoryEditor')
const statusChoices = choices(PRODUCT_STATUSES, 'status')

// The form holds only ids, so the names are kept here.
const pathById = reactive(new Map<number, string>())
watchEffect(() => {
  for (const { id, path } of categories) pathById.set(id, path)
})

function pathOf(id: number): string {
  return pathById.get(id) ?? ''
}

function addCategory(category: CategoryPath | null) {
  if (!category || values.value.categoryIds.includes(category.id)) return
  pathById.set(category.id, category.path)
  values.value.categoryIds.push(category.id)
}

function createCategory() {
  categoryEditor.value?.open()
}
</script>

<template>
  <AdminPanel :title="$t('admin.products.organise')">
    <FormField name="status" :label="$t('admin.status')">
      <FormSelect v-model="values.status" :items="statusChoices" />
    </FormField>
    <FormCheck v-model="values.featured" :label="$t('admin.products.featured')" />
    <FormField name="categoryIds" :label="$t('catalog.categories')">
      <AdminFieldChips v-model="values.categoryIds" :describe="pathOf" />
      <AdminFieldPicker
        :model-value="null"
        :search="categoriesStore.find"
        :describe="category => category.path"
        :label="$t('catalog.categories')"
        @update:model-value="addCategory"
      />
    </FormField>
    <AppButton
      color="neutral"
      variant="link"
      size="sm"
      icon="i-lucide-plus"
      class="-mt-3 flex px-0"
      :label="$t('admin.categories.new')"
      :action="createCategory"
    />
    <AdminCategoryEditor ref="categoryEditor" @saved="addCategory" />
    <AdminProductTags v-model="values.tags" name="tags" :disabled />
    <FormText v-model="values.vendor" name="vendor" :label="$t('admin.products.vendor')" />
    <AdminProductSizeChart v-model="values.sizeChartId" />
  </AdminPanel>
</template>
