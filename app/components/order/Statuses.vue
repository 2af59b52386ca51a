<script setup lang="ts">
import type { Order } from '#shared/api'

type Flags = 'withdrawn' | 'disputed' | 'test' | 'paymentPending' | 'exchangeOfId' | 'imported'
type Statuses = 'paymentStatus' | 'fulfilmentStatus'

const { order } = defineProps<{
  order: Pick<
    Order,
    Statuses | 'paid' | 'refunded' | 'exchanged' | 'unitsShipped' | 'unitsToShip' | Flags
  >
}>()

const payment = computed(() => {
  if (order.paymentPending) return 'payment_pending'
  if (order.exchanged > 0 && order.exchanged === order.refunded) return 'paid'

  const isPartlyPaid = order.paymentStatus === 'unpaid' && order.paid > 0
  return isPartlyPaid ? 'partly_paid' : order.paymentStatus
})

/** Undefined for an order that has no parcel to send, and has sent none. */
const fulfilment = computed(() => {
  if (order.fulfilmentStatus === 'shipped' && order.unitsShipped === 0 && !order.imported)
    return 'delivered'
  if (order.fulfilmentStatus !== 'open') return order.fulfilmentStatus
  if (order.unitsToShip === 0) return undefined
  return order.unitsShipped > 0 ? 'partly_shipped' : 'open'
})
</script>

<template>
  <span class="inline-flex flex-wrap gap-1.5">
    <AppStatus :status="payment" />
    <AppStatus v-if="fulfilment" :status="fulfilment" />
    <AppStatus v-if="order.exchanged" status="exchanged" />
    <AppStatus v-if="order.exchangeOfId" status="exchange" />
    <AppStatus v-if="order.withdrawn" status="withdrawn" />
    <AppStatus v-if="order.disputed" status="disputed" />
    <AppStatus v-if="order.test" status="test" />
  </span>
</template>
