<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { canBookLatePayment, canMarkPaid, canUndoPayment } from '#shared/orders'

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { money } = useFormat()
const confirm = useConfirm()
const orders = useOrdersStore()

const canUndo = computed(() => {
  const isUntouched = order.refunds.length === 0 && order.totals.total > 0
  return canUndoPayment(order) && isUntouched
})

function markPaid() {
  return orders.pay(order.id, order.totals.total)
}

async function bookLatePayment() {
  const help = t('admin.orders.latePaymentHelp', { total: money(order.totals.total) })
  const confirmed = await confirm(t('admin.orders.latePayment'), help)
  if (confirmed) await markPaid()
}

async function undoPayment() {
  const confirmed = await confirm(t('admin.orders.undoPayment'), t('admin.orders.undoPaymentHelp'))
  if (confirmed) await orders.undoPayment(order.id)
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
