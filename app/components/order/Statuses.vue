<script setup lang="ts">
import type { Order } from '#shared/api'

defineProps<{ order: Pick<Order, 'paymentStatus' | 'fulfilmentStatus' | 'withdrawn'> }>()
</script>

<template>
  <span class="inline-flex flex-wrap gap-1.5">
    <AppStatus :status="order.paymentStatus" />
    <AppStatus :status="order.fulfilmentStatus" />
    <AppStatus v-if="order.withdrawn" status="withdrawn" />
  </span>
</template>
