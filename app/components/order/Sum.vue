<script setup lang="ts">
import type { Order } from '#shared/api'

// The totals of an order that has been placed.
defineProps<{ order: Order }>()
</script>

<template>
  <OrderTotals
    :totals="order.totals"
    :taxes="order.taxes"
    :code="order.discountCode"
    :not-shipped="!order.shippingMethod && !order.totals.shipping"
    :tax-included="order.pricesIncludeTax"
    :payments="order.payments"
    :due="order.due || undefined"
    :exempt="order.vatProof !== null"
    :refunded="order.refunded - order.exchanged"
    :exchanged="order.exchanged"
  />
</template>
