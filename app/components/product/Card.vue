<script setup lang="ts">
import type { ProductSummary } from '#shared/api'
import { productPath } from '#shared/catalog/products'

const { product, sizes = '(min-width: 768px) 25vw, 50vw' } = defineProps<{
  product: ProductSummary
  /** How wide its picture is shown. */
  sizes?: string
  /** For a card that is in view from the start. */
  eager?: boolean
}>()

const isSoldOut = computed(() => product.price !== null && !product.available)
</script>

<template>
  <a :href="productPath(product.slug, product.variantId)" class="card" @click="followLink">
    <span class="picture">
      <img
        v-if="product.imageUrl"
        v-bind="imageAttributes(product.imageUrl, { sizes, eager })"
        alt=""
      />
    </span>
    <p dir="auto" class="card-name">{{ product.name }}</p>
    <p v-if="product.rating" class="text-xs">
      <ReviewStars :value="product.rating.average" />
      ({{ product.rating.count }})
    </p>
    <ProductPrice
      :price="product.price"
      :compare-at="product.compareAt"
      :from="product.priceVaries"
    />
    <ProductUnitPrice
      v-if="product.measure && product.price !== null"
      :price="product.price"
      :measure="product.measure"
      class="text-xs"
    />
    <p v-if="product.swatches" class="card-swatches">
      <span
        v-for="(background, index) in product.swatches.backgrounds"
        :key="index"
        class="swatch"
        :style="{ background }"
      />
      <bdi>{{ product.swatches.label }}</bdi>
    </p>
    <span v-if="isSoldOut" class="card-badge">{{ $t('product.soldOut') }}</span>
    <span v-else-if="product.compareAt" class="card-badge bg-primary text-inverted">
      {{ $t('product.sale') }}
    </span>
  </a>
</template>
