<script setup lang="ts">
import { pricePerUnit, type Measure } from '#shared/catalog/measures'

const { price, measure } = defineProps<{ price: number; measure: Measure }>()

const { money } = useFormat()
const perUnit = computed(() => pricePerUnit(price, measure))
</script>

<template>
  <p class="text-muted">{{ money(perUnit.price) }}/{{ perUnit.unit }}</p>
</template>
