<script setup lang="ts">
import { toGrams, toWeightSteps } from '#shared/catalog/measures'

// Edits grams, in the shop's unit.
const grams = defineModel<number | null>()
const { weightUnit } = useShopStore().info

const steps = computed({
  get: () => (typeof grams.value === 'number' ? toWeightSteps(grams.value, weightUnit) : null),
  set(typed) {
    grams.value = typed === null ? null : toGrams(typed, weightUnit)
  },
})
</script>

<template>
  <FormDecimal v-model="steps" :digits="weightUnit === 'oz' ? 1 : 0" />
</template>
