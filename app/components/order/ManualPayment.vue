<script setup lang="ts">
import type { Order } from '#shared/api'

const { order } = defineProps<{ order: Order }>()

const { money } = useFormat()
const facts = computed(() => ({ total: money(order.totals.total), number: order.number }))
</script>

<template>
  <section class="panel space-y-2 bg-muted text-sm">
    <h2 class="heading">{{ $t(`payment.${order.manualMethod}`) }}</h2>
    <p>{{ $t(`order.pay.${order.manualMethod}`, facts) }}</p>
    <p
      v-if="order.manualMethod === 'transfer'"
      dir="auto"
      class="whitespace-pre-line text-highlighted"
      v-text="order.paymentInstructions || $t('order.noInstructions')"
    />
  </section>
</template>
