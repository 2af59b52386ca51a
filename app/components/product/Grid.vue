<script setup lang="ts">
import type { ProductSummary } from '#shared/api'

const { eager = 0 } = defineProps<{
  products: ProductSummary[]
  /** How many pictures are in view at once, and so are not loaded lazily. */
  eager?: number
}>()
</script>

<template>
  <div class="card-grid">
    <ProductCard
      v-for="(product, index) in products"
      :key="product.id"
      :product
      :eager="index < eager"
    />
  </div>
</template>
