<script setup lang="ts">
import type { Card } from '#shared/api'
import { productPath } from '#shared/catalog'

const { sizes = '(min-width: 1024px) 25vw, 50vw', eager = false } = defineProps<{ product: Card, sizes?: string, eager?: boolean }>()
</script>

<template>
  <NuxtLink :to="productPath(product.slug)" class="card">
    <AppPicture :src="product.imageUrl" :sizes :eager />
    <p dir="auto" class="card-name">{{ product.name }}</p>
    <ProductPrice :price="product.price" :compare-at="product.compareAt" :from="product.priceVaries" />
    <span v-if="!product.available && product.price !== null" class="card-badge">{{ $t('product.soldOut') }}</span>
    <span v-else-if="product.compareAt" class="card-badge bg-primary text-inverted">{{ $t('product.sale') }}</span>
  </NuxtLink>
</template>
