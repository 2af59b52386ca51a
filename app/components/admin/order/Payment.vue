<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { canBookLatePayment, canMarkPaid } from '#shared/orders/order'

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { money } = useFormat()
const confirm = useConfirm()

// The page follows a refusal too, which means that someone else has moved the order on.
function markPaid() {
  const body = { expectedTotal: order.totals.total, expectedPaid: order.paid }
  return $fetch(`/api/admin/orders/${order.id}/pay`, { method: 'POST', body }).finally(
    refreshNuxtData,
  )
}

async function bookLatePayment() {
  const help = t('admin.orders.latePaymentHelp', { total: money(order.totals.total - order.paid) })
  const confirmed = await confirm(t('admin.orders.latePayment'), help)
  if (confirmed) await markPaid()
}

const BUTTON = { color: 'neutral', variant: 'outline' } as const
</script>

<template>
  <AppButton
    v-if="canMarkPaid(order)"
    v-bind="BUTTON"
    :label="$t('admin.orders.pay')"
    :action="markPaid"
  />
  <AppButton
    v-else-if="canBookLatePayment(order)"
    v-bind="BUTTON"
    :label="$t('admin.orders.latePayment')"
    :action="bookLatePayment"
  />
</template>
