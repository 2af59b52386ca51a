<script setup lang="ts">
const { compareAt = null, from = false } = defineProps<{
  price: number | null
  compareAt?: number | null
  from?: boolean
}>()
const { money } = useFormat()
</script>

<template>
  <p v-if="price === null" class="text-muted">{{ $t('product.noPrice') }}</p>
  <p v-else class="tabular-nums">
    {{ from ? $t('product.from', { price: money(price) }) : money(price) }}
    <s v-if="compareAt" class="was">
      <span class="sr-only">{{ $t('product.was') }}</span>
      {{ money(compareAt) }}
    </s>
  </p>
</template>
