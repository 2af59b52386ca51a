<script setup lang="ts">
import type { Order } from '#shared/api'

defineProps<{ order: Order }>()
const { day } = useFormat()
</script>

<template>
  <div>
    <p>{{ order.shippingMethod || $t('order.notShipped') }}</p>
    <p v-if="order.pickup" class="text-muted">{{ $t('order.pickup') }}</p>
    <p v-if="order.pickupAddress" class="whitespace-pre-line" v-text="order.pickupAddress" />
    <p v-if="order.deliveryTime" class="text-muted">{{ order.deliveryTime }}</p>
    <p v-if="order.shipBy && order.unitsToShip" class="font-medium text-highlighted">
      {{ $t('making.shipBy', { day: day(order.shipBy) }) }}
    </p>
  </div>
</template>
