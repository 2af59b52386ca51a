<script setup lang="ts">
const categories = useCategoriesStore()
const api = useRequestFetch()
const { param, filter } = usePagination()

// A link from the list of categories asks for one without those inside it.
const id = computed(() => Number(param('within') || param('category')))

async function fetchChosen() {
  if (!id.value) return null
  const { path } = await api(`/api/admin/categories/${id.value}`)
  return { id: id.value, path }
}
const { data: chosen } = useAsyncData(() => `category-filter-${id.value}`, fetchChosen)

function choose(category: { id: number } | null) {
  filter({ within: category?.id, category: null })
}
</script>

<template>
  <AdminFieldPicker
    :model-value="chosen ?? null"
    :search="categories.find"
    :describe="category => category.path"
    :label="$t('admin.products.anyCategory')"
    :placeholder="$t('admin.products.anyCategory')"
    size="md"
    class="w-56 max-w-full"
    @update:model-value="choose"
  />
</template>
