<script setup lang="ts">
import { MEASURE_DIGITS, MEASURE_UNITS, type Measure } from '#shared/catalog/measures'

defineProps<{ name: string; label: string }>()
const measure = defineModel<Measure | null>()

/** A unit may be chosen before there is an amount. */
const lastUnit = ref<Measure['unit']>('g')

const unit = computed({
  get: () => measure.value?.unit ?? lastUnit.value,
  set(chosen) {
    lastUnit.value = chosen
    if (measure.value) measure.value = { ...measure.value, unit: chosen }
  },
})

const amount = computed({
  get: () => measure.value?.amount ?? null,
  set(typed) {
    lastUnit.value = unit.value
    measure.value = typed === null ? null : { amount: typed, unit: unit.value }
  },
})
</script>

<template>
  <FormField :name="`${name}.amount`">
    <div class="flex gap-1">
      <FormDecimal v-model="amount" :digits="MEASURE_DIGITS" :aria-label="label" />
      <select
        v-model="unit"
        class="control w-20 shrink-0"
        :aria-label="`${$t('admin.variants.unit')}: ${label}`"
      >
        <option v-for="choice in MEASURE_UNITS" :key="choice">{{ choice }}</option>
      </select>
    </div>
  </FormField>
</template>
