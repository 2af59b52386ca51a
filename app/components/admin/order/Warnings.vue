<script setup lang="ts">
import type { OrderRow } from '#shared/api'
import { shippingWarnings } from '#shared/orders/order'

// Reasons to think twice before shipping.
const { order, except } = defineProps<{ order: OrderRow; except?: 'unpaid' }>()

const warnings = computed(() => {
  if (order.fulfilmentStatus !== 'open' && !order.imported) return []
  if (order.exchanged > 0 && order.unitsToShip === 0) return []
  return shippingWarnings(order).filter(warning => warning !== except)
})
</script>

<template>
  <UAlert
    v-for="warning in warnings"
    :key="warning"
    color="warning"
    variant="subtle"
    icon="i-lucide-triangle-alert"
    :title="$t(`admin.orders.warnings.${warning}`)"
  />
</template>
