<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { canBookLatePayment, canMarkPaid, canUndoPayment } from '#shared/orders/order'

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { money } = useFormat()
const confirm = useConfirm()

const canUndo = computed(() => {
  const isUntouched = order.refunds.length === 0 && order.totals.total > 0
  return canUndoPayment(order) && isUntouched
})

// The page follows a refusal too, which means that someone else has moved the order on.
function markPaid() {
  const body = { expectedTotal: order.totals.total }
  return $fetch(`/api/admin/orders/${order.id}/pay`, { method: 'POST', body }).finally(
    refreshNuxtData,
  )
}

async function bookLatePayment() {
  const help = t('admin.orders.latePaymentHelp', { total: money(order.totals.total) })
  const confirmed = await confirm(t('admin.orders.latePayment'), help)
  if (confirmed) await markPaid()
}

async function undoPayment() {
  const confirmed = await confirm(t('admin.orders.undoPayment'), t('admin.orders.undoPaymentHelp'))
  if (!confirmed) return

  await $fetch(`/api/admin/orders/${order.id}/pay`, { method: 'DELETE' }).finally(refreshNuxtData)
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
  <AppButton
    v-else-if="canUndo"
    v-bind="BUTTON"
    :label="$t('admin.orders.undoPayment')"
    :action="undoPayment"
  />
</template>
