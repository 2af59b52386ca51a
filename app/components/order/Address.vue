<script setup lang="ts">
import type { Address } from '#shared/schemas/checkout'

defineProps<{ address: Address }>()
const { country } = useFormat()
</script>

<template>
  <address class="not-italic">
    <p
      v-for="(line, index) in [
        address.name,
        address.line1,
        address.line2,
        [address.city, address.region, address.postalCode].filter(Boolean).join(' '),
        country(address.country),
      ].filter(Boolean)"
      :key="index"
    >
      <bdi>{{ line }}</bdi>
    </p>
  </address>
</template>
