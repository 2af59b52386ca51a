<script setup lang="ts">
import { PRODUCT_SOURCES, type SectionOf } from '#shared/schemas/storefront'

defineProps<{ /** The section's path in the form's values. */ name: string }>()
const section = defineModel<SectionOf<'products'>>({ required: true })

const sourceChoices = choices(PRODUCT_SOURCES, 'admin.home.sources')

/** The picker works with a list. */
const categoryIds = computed({
  get: () => (section.value.categoryId ? [section.value.categoryId] : []),
  set([id]) {
    section.value.categoryId = id ?? null
  },
})
</script>

<template>
  <FormField :name="`${name}.source`" :label="$t('admin.home.source')">
    <USelect v-model="section.source" :items="sourceChoices" class="w-full" />
  </FormField>
  <AdminFieldCatalogPicker
    v-if="section.source === 'category'"
    v-model="categoryIds"
    kind="categories"
    :name="`${name}.categoryId`"
    :label="$t('admin.activity.kinds.category')"
    single
  />
  <AdminFieldCatalogPicker
    v-if="section.source === 'chosen'"
    v-model="section.productIds"
    kind="products"
    :name="`${name}.productIds`"
    :label="$t('admin.products.title')"
  />
  <FormNumber
    v-else
    v-model="section.count"
    :name="`${name}.count`"
    :digits="0"
    :label="$t('admin.home.count')"
  />
  <FormCheck
    v-model="section.mosaic"
    :label="$t('admin.home.mosaic')"
    :description="$t('admin.home.mosaicHelp')"
  />
</template>
