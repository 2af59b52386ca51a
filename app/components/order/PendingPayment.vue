<script setup lang="ts">
import type { Order } from '#shared/api'
import { paymentName } from '#shared/orders/payment-names'

const { order } = defineProps<{ order: Order }>()

const { t } = useI18n()
const { money } = useFormat()
const facts = computed(() => ({
  due: money(order.due),
  method: paymentName(order.chosenMethod, t),
}))
</script>

<template>
  <section class="panel space-y-2 bg-muted text-sm">
    <h2 class="heading">{{ $t('order.pending.title') }}</h2>
    <p role="status">{{ $t('order.pending.body', facts) }}</p>
  </section>
</template>
