<script setup lang="ts">
import type { Card } from '#shared/api'

defineProps<{ title: string, products: Card[] }>()
</script>

<template>
  <section v-if="products.length" class="mt-16">
    <h2 class="heading mb-5">{{ title }}</h2>
    <div class="card-grid">
      <ProductCard v-for="product in products" :key="product.id" :product />
    </div>
  </section>
</template>
