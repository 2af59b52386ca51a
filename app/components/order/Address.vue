<script setup lang="ts">
import type * as z from 'zod'
import { addressLines } from '#shared/addresses/lines'
import type { addressInput } from '#shared/schemas/checkout'

const { address } = defineProps<{ address: z.input<typeof addressInput> }>()

const { country } = useFormat()
const lines = computed(() => addressLines(address, country(address.country)))
</script>

<template>
  <address class="not-italic">
    <p v-for="(line, index) in lines" :key="index">
      <bdi>{{ line }}</bdi>
    </p>
  </address>
</template>
