<script setup lang="ts">
import type { Order } from '#shared/api'

const { order } = defineProps<{ order: Order }>()
const isDelivered = computed(() => order.shippingMethod !== '' && !order.pickup)
</script>

<template>
  <div class="space-y-4 [&_h3]:mb-1 [&_h3]:font-medium [&_h3]:text-highlighted">
    <section v-if="order.address.name || order.address.country">
      <h3>{{ isDelivered ? $t('order.shipTo') : $t('order.address') }}</h3>
      <OrderAddress :address="order.address" />
      <p v-if="order.address.phone" class="mt-1">{{ order.address.phone }}</p>
    </section>
    <section v-if="order.billingAddress">
      <h3>{{ $t('order.billTo') }}</h3>
      <OrderAddress :address="order.billingAddress" />
    </section>
    <section v-if="order.vatNumber">
      <h3>{{ $t('order.vatNumber') }}</h3>
      <p>{{ order.vatNumber }}</p>
    </section>
    <section v-if="order.note">
      <h3>{{ $t('order.note') }}</h3>
      <p dir="auto" class="text-left whitespace-pre-line" v-text="order.note" />
    </section>
  </div>
</template>
