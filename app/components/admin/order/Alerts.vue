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
  return $fetch(`/api/admin/orders/${order.id}/repay`, { method: 'POST', body }).finally(
    refreshNuxtData,
  )
}

function passOn(refundTo: 'payment' | 'credit') {
  return $fetch(`/api/admin/orders/${order.id}/pass-on`, {
    method: 'POST',
    body: { refundTo },
  }).finally(refreshNuxtData)
}

function keepWaiting() {
  return $fetch(`/api/admin/orders/${order.id}/deadline`, { method: 'DELETE' }).finally(
    refreshNuxtData,
  )
}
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
  <UAlert
    v-if="order.overpaid"
    color="warning"
    variant="subtle"
    icon="i-lucide-banknote"
    orientation="horizontal"
    :title="$t('admin.orders.overpaid', { amount: money(order.overpaid) })"
  >
    <template #actions>
      <div v-can="'orders:write'">
        <AppButton
          color="neutral"
          variant="outline"
          :label="$t('admin.orders.markRepaid')"
          :action="markRepaid"
        />
      </div>
    </template>
  </UAlert>
  <UAlert
    v-if="order.owedFromExchanges"
    color="error"
    variant="subtle"
    icon="i-lucide-banknote"
    :title="$t('admin.orders.owedFromExchange', { amount: money(order.owedFromExchanges) })"
  >
    <template #actions>
      <div v-can="'orders:write'" class="flex flex-wrap gap-2">
        <AppButton
          color="neutral"
          variant="outline"
          :label="$t('admin.orders.sendAgain')"
          :action="() => passOn('payment')"
        />
        <AppButton
          color="neutral"
          variant="outline"
          :label="$t('admin.orders.storeCredit')"
          :action="() => passOn('credit')"
        />
      </div>
    </template>
  </UAlert>
  <UAlert
    v-if="order.payBy"
    color="neutral"
    variant="subtle"
    icon="i-lucide-clock"
    orientation="horizontal"
    :title="$t('admin.orders.payBy', { time: time(order.payBy) })"
  >
    <template #actions>
      <div v-can="'orders:write'">
        <AppButton
          color="neutral"
          variant="outline"
          :label="$t('admin.orders.keepWaiting')"
          :action="keepWaiting"
        />
      </div>
    </template>
  </UAlert>
</template>
