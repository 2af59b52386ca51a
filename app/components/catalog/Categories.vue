<script setup lang="ts">
const { pagination, parentId = null } = defineProps<{
  pagination: Pagination
  parentId?: number | null
  trail: number[]
}>()
const shop = useShopStore()
const children = computed(() =>
  shop.info.categories.filter(category => category.parentId === parentId),
)
</script>

<template>
  <ul v-if="children.length" :class="{ 'ps-3': parentId }">
    <li v-for="{ id, slug, name } in children" :key="id">
      <a
        :href="pagination.linkWith({ category: slug })"
        :aria-current="id === trail.at(-1) ? 'page' : 'false'"
        class="category-link"
        @click="follow"
      >
        {{ name }}
      </a>
      <CatalogCategories v-if="trail.includes(id)" :pagination :trail :parent-id="id" />
    </li>
  </ul>
</template>
