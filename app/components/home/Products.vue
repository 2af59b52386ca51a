<script setup lang="ts">
import type { HomeSectionOf } from '#shared/api'
import { categoryPath } from '#shared/catalog/products'

const LARGE_CARD_SIZES = '(min-width: 768px) 50vw, 100vw'

const { section } = defineProps<{ section: HomeSectionOf<'products'>; isFirst: boolean }>()

const { t } = useI18n()

const title = computed(() => {
  if (section.title) return section.title
  if (section.category) return section.category.name
  if (section.source === 'newest') return t('home.newest')
  return section.mosaic ? '' : t('home.more')
})
</script>

<template>
  <section :aria-label="title ? undefined : $t('home.featured')">
    <div v-if="title" class="mb-5 flex items-baseline justify-between gap-4">
      <h2 dir="auto" class="heading min-w-0">{{ title }}</h2>
      <a
        v-if="section.category"
        :href="categoryPath(section.category.slug)"
        class="link shrink-0 text-sm"
        @click="followLink"
      >
        {{ $t('nav.seeAll') }}
        <span class="sr-only">: {{ section.category.name }}</span>
      </a>
    </div>
    <div v-if="section.mosaic" class="card-grid card-mosaic">
      <ProductCard :product="section.products[0]!" :sizes="LARGE_CARD_SIZES" eager />
      <ProductCard v-for="product in section.products.slice(1)" :key="product.id" :product />
    </div>
    <ProductGrid v-else :products="section.products" :eager="isFirst ? 2 : 0" />
  </section>
</template>
