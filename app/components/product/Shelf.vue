<script setup lang="ts">
import type { Card } from '#shared/api'

defineProps<{ title: string; products: Card[] }>()
</script>

<template>
  <section v-if="products.length" class="mt-16">
    <h2 class="heading mb-5">{{ title }}</h2>
    <ProductGrid :products />
  </section>
</template>
