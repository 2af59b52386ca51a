<script setup lang="ts">
import type { OrderValues } from '#shared/schemas/checkout'

// In place of an address, for an order of nothing but downloads.
defineProps<{ countries: string[] }>()
const address = defineModel<OrderValues['address']>({ required: true })
</script>

<template>
  <FormText
    v-model="address.name"
    name="address.name"
    :label="$t('address.name')"
    autocomplete="name"
    optional
  />
  <FormCountry v-model="address.country" name="address" section="billing" :countries />
  <FormPlace v-model="address" name="address" section="billing" tax-only />
</template>
