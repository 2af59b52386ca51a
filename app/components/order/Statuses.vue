<script setup lang="ts">
import type { Order } from '#shared/api'

type Flags = 'withdrawn' | 'disputed' | 'test'

const { order } = defineProps<{
  order: Pick<Order, 'paymentStatus' | 'fulfilmentStatus' | 'unitsShipped' | 'unitsToShip' | Flags>
}>()

/** Undefined for an order that was refunded before anything left. */
const fulfilment = computed(() => {
  if (order.fulfilmentStatus !== 'open') return order.fulfilmentStatus
  if (order.unitsToShip === 0) return undefined
  return order.unitsShipped > 0 ? 'partly_shipped' : 'open'
})
</script>

<template>
  <span class="inline-flex flex-wrap gap-1.5">
    <AppStatus :status="order.paymentStatus" />
    <AppStatus v-if="fulfilment" :status="fulfilment" />
    <AppStatus v-if="order.withdrawn" status="withdrawn" />
    <AppStatus v-if="order.disputed" status="disputed" />
    <AppStatus v-if="order.test" status="test" />
  </span>
</template>
