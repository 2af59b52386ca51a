<script setup lang="ts">
// Picks categories or products by their ids. A page above it calls `provideCatalogNames`.
const { kind, single } = defineProps<{
  kind: CatalogKind
  name: string
  label: string
  help?: string
  /** A second pick replaces the first. */
  single?: boolean
}>()
const ids = defineModel<number[]>({ default: () => [] })

const categoriesStore = useCategoriesStore()
const { nameOf, learn } = useCatalogNames()

async function search(q: string): Promise<Named[]> {
  if (kind === 'categories') {
    const categories = await categoriesStore.find(q)
    return categories.map(({ id, path }) => ({ id, name: path }))
  }
  const products = await $fetch('/api/admin/products', { query: { q } })
  return products.items
}

function add(item: Named | null) {
  if (!item || ids.value.includes(item.id)) return
  learn(kind, item)
  ids.value = single ? [item.id] : [...ids.value, item.id]
}
</script>

<template>
  <FormField :name :label :help>
    <AdminFieldChips v-model="ids" :describe="id => nameOf(kind, id)" />
    <AdminFieldPicker
      :model-value="null"
      :search
      :describe="item => item.name"
      :label
      @update:model-value="add"
    />
  </FormField>
</template>
