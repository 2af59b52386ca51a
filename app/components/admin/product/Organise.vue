<script setup lang="ts">
import { PRODUCT_STATUSES } from '#shared/catalog'
import type { ProductValues } from '#shared/schemas/products'

interface CategoryPath {
  id: number
  path: string
}

// Only Enter ends a tag, since a tag may hold a comma.
const TAG_DELIMITER = '\n'

const { categories } = defineProps<{ categories: CategoryPath[]; disabled: boolean }>()
const values = defineModel<ProductValues>({ required: true })

const categoriesStore = useCategoriesStore()
const statusChoices = choices(PRODUCT_STATUSES, 'status')

// The form holds only ids, so the names are kept here.
const pathById = reactive(new Map(categories.map(({ id, path }) => [id, path])))

function pathOf(id: number): string {
  return pathById.get(id) ?? ''
}

function addCategory(category: CategoryPath | null) {
  if (!category || values.value.categoryIds.includes(category.id)) return
  pathById.set(category.id, category.path)
  values.value.categoryIds.push(category.id)
}
</script>

<template>
  <AdminPanel :title="$t('admin.products.organise')">
    <FormField name="status" :label="$t('admin.status')">
      <USelect v-model="values.status" :items="statusChoices" :disabled class="w-full" />
    </FormField>
    <FormCheck v-model="values.featured" :label="$t('admin.products.featured')" />
    <FormField name="categoryIds" :label="$t('catalog.categories')">
      <AdminChips v-model="values.categoryIds" :describe="pathOf" />
      <AdminPicker
        :model-value="null"
        :search="categoriesStore.find"
        :describe="category => category.path"
        :label="$t('catalog.categories')"
        @update:model-value="addCategory"
      />
    </FormField>
    <FormField name="tags" :label="$t('admin.products.tags')">
      <UInputTags
        v-model="values.tags"
        name=""
        add-on-blur
        :delimiter="TAG_DELIMITER"
        :disabled
        :aria-label="$t('admin.products.addTag')"
        :placeholder="$t('admin.products.addTag')"
        :ui="{ itemDelete: 'size-6 justify-center', item: 'py-0 pe-0', input: 'min-w-24' }"
      />
    </FormField>
    <AdminProductTaxClass v-model="values.taxClass" />
    <FormText v-model="values.vendor" name="vendor" :label="$t('admin.products.vendor')" />
    <FormText
      v-model="values.slug"
      name="slug"
      :label="$t('admin.products.slug')"
      :help="$t('admin.products.slugHelp')"
    />
  </AdminPanel>
</template>
