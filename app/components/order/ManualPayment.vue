<script setup lang="ts">
import type { Order } from '#shared/api'
import { awaitsBankDetails } from '#shared/orders/order'

const { order } = defineProps<{ order: Order }>()

const { t } = useI18n()
const shop = useShopStore()
const { money, time } = useFormat()
const facts = computed(() => ({ total: money(order.due), number: order.number }))

const request = computed(() => {
  if (awaitsBankDetails(order)) return t('order.noInstructions', facts.value)
  return t(`order.pay.${order.manualMethod}`, facts.value)
})
</script>

<template>
  <section class="panel space-y-2 bg-muted text-sm">
    <h2 class="heading">{{ $t(`payment.${order.manualMethod}`) }}</h2>
    <p>{{ request }}</p>
    <p v-if="order.payBy">
      {{ $t('order.payBy', { time: `${time(order.payBy)} (${shop.info.timeZone})` }) }}
    </p>
    <OrderBankAccount v-if="order.bankAccount" :account="order.bankAccount" :token="order.token" />
    <p
      v-if="order.paymentInstructions"
      dir="auto"
      class="whitespace-pre-line text-highlighted"
      v-text="order.paymentInstructions"
    />
  </section>
</template>
