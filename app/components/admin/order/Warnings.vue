<script setup lang="ts">
import { shippingWarnings } from '#shared/orders'

// Reasons to think twice before shipping.
const { order } = defineProps<{ order: OrderRow }>()

const warnings = computed(() => (order.fulfilmentStatus === 'open' ? shippingWarnings(order) : []))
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
