<script setup lang="ts">
import { GRAMS_PER_OUNCE } from '#shared/measures'

// Edits grams, in the shop's unit.
const GRAMS_PER_TENTH_OUNCE = GRAMS_PER_OUNCE / 10

const grams = defineModel<number | null>()
const shop = useShopStore()

function scale(value: number | null | undefined, factor: number) {
  return typeof value === 'number' ? Math.round(value * factor) : null
}

const tenthsOfOunces = computed({
  get: () => scale(grams.value, 1 / GRAMS_PER_TENTH_OUNCE),
  set(tenths) {
    grams.value = scale(tenths, GRAMS_PER_TENTH_OUNCE)
  },
})
</script>

<template>
  <FormDecimal v-if="shop.info.weightUnit === 'oz'" v-model="tenthsOfOunces" :digits="1" />
  <FormDecimal v-else v-model="grams" :digits="0" />
</template>
