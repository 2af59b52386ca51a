<script setup lang="ts">
import type { Order } from '#shared/api'

const { order } = defineProps<{ order: Order }>()

const { t } = useI18n()
const { money, time } = useFormat()
const facts = computed(() => ({ total: money(order.totals.total), number: order.number }))

const instructions = computed(() => {
  if (order.manualMethod !== 'transfer') return ''
  return order.paymentInstructions || (order.bankAccount ? '' : t('order.noInstructions'))
})
</script>

<template>
  <section class="panel space-y-2 bg-muted text-sm">
    <h2 class="heading">{{ $t(`payment.${order.manualMethod}`) }}</h2>
    <p>{{ $t(`order.pay.${order.manualMethod}`, facts) }}</p>
    <p v-if="order.payBy">{{ $t('order.payBy', { time: time(order.payBy) }) }}</p>
    <OrderBankAccount v-if="order.bankAccount" :account="order.bankAccount" :token="order.token" />
    <p
      v-if="instructions"
      dir="auto"
      class="whitespace-pre-line text-highlighted"
      v-text="instructions"
    />
  </section>
</template>
