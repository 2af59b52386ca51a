<script setup lang="ts">
import type { StaffOrder } from '#shared/api'

// What staff should know of an order before anything else.
const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { money, time } = useFormat()

const taxNote = computed(() => {
  if (order.taxAtNewAddress === null) return undefined
  const amounts = { charged: money(order.totals.tax), due: money(order.taxAtNewAddress) }
  return t('admin.orderEntry.taxDiffers', amounts)
})

function markRepaid() {
  const body = { expectedPaid: order.paid }
  return $fetch(`/api/admin/orders/${order.id}/repay`, { method: 'POST', body })
}

function passOn(refundTo: 'payment' | 'credit') {
  return $fetch(`/api/admin/orders/${order.id}/pass-on`, { method: 'POST', body: { refundTo } })
}

function keepWaiting() {
  return $fetch(`/api/admin/orders/${order.id}/deadline`, { method: 'DELETE' })
}

const waysToPassOn = [
  { label: t('admin.orders.sendAgain'), action: () => passOn('payment') },
  { label: t('admin.orders.storeCredit'), action: () => passOn('credit') },
]
</script>

<template>
  <AdminOrderWarnings :order except="unpaid" />
  <UAlert
    v-if="taxNote"
    color="warning"
    variant="subtle"
    icon="i-lucide-triangle-alert"
    :title="taxNote"
    :description="$t('admin.orderEntry.taxDiffersHelp')"
  />
  <AdminOrderAlert
    v-if="order.overpaid"
    icon="i-lucide-banknote"
    :title="$t('admin.orders.overpaid', { amount: money(order.overpaid) })"
    :actions="[{ label: $t('admin.orders.markRepaid'), action: markRepaid }]"
  />
  <AdminOrderAlert
    v-if="order.owedFromExchanges"
    color="error"
    icon="i-lucide-banknote"
    :title="$t('admin.orders.owedFromExchange', { amount: money(order.owedFromExchanges) })"
    :actions="waysToPassOn"
  />
  <AdminOrderAlert
    v-if="order.payBy"
    color="neutral"
    icon="i-lucide-clock"
    :title="$t('admin.orders.payBy', { time: time(order.payBy) })"
    :actions="[{ label: $t('admin.orders.keepWaiting'), action: keepWaiting }]"
  />
</template>
