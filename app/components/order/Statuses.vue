<script setup lang="ts">
import type { Order } from '#shared/api'

defineProps<{
  order: Pick<Order, 'paymentStatus' | 'fulfilmentStatus' | 'withdrawn' | 'disputed' | 'test'>
}>()
</script>

<template>
  <span class="inline-flex flex-wrap gap-1.5">
    <AppStatus :status="order.paymentStatus" />
    <AppStatus :status="order.fulfilmentStatus" />
    <AppStatus v-if="order.withdrawn" status="withdrawn" />
    <AppStatus v-if="order.disputed" status="disputed" />
    <AppStatus v-if="order.test" status="test" />
  </span>
</template>
