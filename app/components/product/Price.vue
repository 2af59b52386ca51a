<script setup lang="ts">
defineProps<{
  price: number | null
  compareAt?: number | null
  /** The price is the lowest of several. */
  from?: boolean
}>()

const { money } = useFormat()
</script>

<template>
  <p v-if="price === null" class="text-muted">{{ $t('product.noPrice') }}</p>
  <p v-else>
    <span>{{ from ? $t('product.from', { price: money(price) }) : money(price) }}</span>
    <s v-if="compareAt" class="compare-at">
      <span class="sr-only">{{ $t('product.was') }}</span>
      {{ money(compareAt) }}
    </s>
  </p>
</template>
