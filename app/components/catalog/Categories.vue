<script setup lang="ts">
const { parentId = null, openIds } = defineProps<{
  pagination: Pagination
  parentId?: number | null
  /** The chosen category's ancestors, and last the category itself. */
  openIds: number[]
}>()

const shop = useShopStore()
const children = computed(() => shop.info.categories.filter(child => child.parentId === parentId))
const chosenId = computed(() => openIds.at(-1))
</script>

<template>
  <ul v-if="children.length" :class="{ 'ps-3': parentId }">
    <li v-for="{ id, slug, name } in children" :key="id">
      <a
        :href="pagination.linkWith({ category: slug })"
        :aria-current="id === chosenId ? 'page' : 'false'"
        class="category-link"
        @click="followLink"
      >
        {{ name }}
      </a>
      <CatalogCategories v-if="openIds.includes(id)" :pagination :open-ids :parent-id="id" />
    </li>
  </ul>
</template>
