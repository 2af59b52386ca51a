<script setup lang="ts">
import type { Product } from '#shared/api'

defineProps<{ product: Product }>()
const FIELDS = ['warnings', 'manufacturer'] as const
</script>

<template>
  <template v-for="field in FIELDS" :key="field">
    <section v-if="product[field]" class="text-sm">
      <h2 class="mb-1 font-medium text-highlighted">{{ $t(`product.${field}`) }}</h2>
      <p dir="auto" class="whitespace-pre-line" v-text="product[field]" />
    </section>
  </template>
</template>
