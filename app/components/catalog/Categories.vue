<script setup lang="ts">
import { useMounted } from '@vueuse/core'
import { categoryPath } from '#shared/catalog/products'

// A shop may have thousands side by side. The browser adds those past the first.
const MAX_ON_SERVER = 100

const { parentId = null, openIds } = defineProps<{
  /** What each link keeps of the URL, such as `&sort=price`. */
  keptQuery: string
  parentId?: number | null
  /** The chosen category's ancestors, and last the category itself. */
  openIds: number[]
}>()

const shop = useShopStore()
const isMounted = useMounted()

const children = computed(() => {
  const all = shop.info.categories.filter(child => child.parentId === parentId)
  return isMounted.value ? all : all.slice(0, MAX_ON_SERVER)
})
const chosenId = computed(() => openIds.at(-1))
</script>

<template>
  <ul v-if="children.length" :class="{ 'ps-3': parentId }">
    <li v-for="{ id, slug, name } in children" :key="id">
      <a
        :href="categoryPath(slug) + keptQuery"
        :aria-current="id === chosenId ? 'page' : 'false'"
        class="category-link"
        @click="followLink"
      >
        {{ name }}
      </a>
      <CatalogCategories v-if="openIds.includes(id)" :kept-query :open-ids :parent-id="id" />
    </li>
  </ul>
</template>
