<script setup lang="ts">
import { PRODUCT_STATUSES } from '#shared/catalog'
import type { ProductValues } from '#shared/schemas/products'

type Category = { id: number; path: string }
const { categories } = defineProps<{ categories: Category[] }>()
const values = defineModel<ProductValues>({ required: true })
const store = useCategoriesStore()

const paths = reactive(new Map(categories.map(({ id, path }) => [id, path])))

function addCategory(category: Category | null) {
  if (!category || values.value.categoryIds.includes(category.id)) return
  paths.set(category.id, category.path)
  values.value.categoryIds.push(category.id)
}
</script>

<template>
  <AdminPanel :title="$t('admin.products.organise')">
    <FormField name="status" :label="$t('admin.status')">
      <FormSelect v-model="values.status" :items="choices(PRODUCT_STATUSES, 'status')" />
    </FormField>
    <FormCheck v-model="values.featured" :label="$t('admin.products.featured')" />
    <FormField name="categoryIds" :label="$t('catalog.categories')">
      <AdminChips v-model="values.categoryIds" :describe="id => paths.get(id) ?? ''" />
      <AdminPicker
        :model-value="null"
        :search="store.find"
        :describe="category => category.path"
        :label="$t('catalog.categories')"
        @update:model-value="addCategory"
      />
    </FormField>
    <FormField name="tags" :label="$t('admin.products.tags')">
      <AdminChips v-model="values.tags" :describe="String" />
      <AdminAdder
        :aria-label="$t('admin.products.addTag')"
        :placeholder="$t('admin.products.addTag')"
        @add="values.tags.push($event)"
      />
    </FormField>
    <FormText v-model="values.vendor" name="vendor" :label="$t('admin.products.vendor')" />
    <FormText
      v-model="values.slug"
      name="slug"
      :label="$t('admin.products.slug')"
      :help="$t('admin.products.slugHelp')"
    />
  </AdminPanel>
</template>
