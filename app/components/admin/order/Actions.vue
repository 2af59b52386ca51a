<script setup lang="ts">
import type { GetResponse } from '#shared/api'
import { randomKey } from '#shared/keys'
import { canCancel, canMarkPaid, canMove, canShip } from '#shared/orders'
import { cancelInput, refundInput, shipInput } from '#shared/schemas/orders'

const { order } = defineProps<{ order: GetResponse<'/api/admin/orders/:id'> }>()

const { t } = useI18n()
const orders = useOrdersStore()
const { money } = useFormat()

const shipLabel = computed(() => (order.pickup ? t('admin.orders.ready') : t('admin.orders.ship')))

const refundable = computed(() => {
  if (!canMove(order.paymentStatus, 'refunded')) return 0
  return order.totals.total - order.refunded
})

const { values: shipValues, ...shipForm } = useRecordForm(shipInput, {
  initial: () => ({ tracking: '' }),
  submit: ({ tracking }) => orders.ship(order.id, tracking),
})

const { values: cancelValues, ...cancelForm } = useRecordForm(cancelInput, {
  initial: () => ({ restock: true }),
  submit: ({ restock }) => orders.cancel(order.id, restock),
})

const { values: refundValues, ...refundForm } = useRecordForm(refundInput, {
  initial: () => ({ amount: refundable.value, note: '', key: randomKey() }),
  submit: refund => orders.refund(order.id, refund),
})

function markPaid() {
  return orders.pay(order.id)
}
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <AppButton
      v-if="canCancel(order)"
      color="neutral"
      variant="outline"
      :label="$t('admin.orders.cancel')"
      :action="cancelForm.edit"
    />
    <AppButton
      v-if="refundable"
      color="neutral"
      variant="outline"
      :label="$t('admin.orders.refund')"
      :action="refundForm.edit"
    />
    <AppButton
      v-if="canMarkPaid(order)"
      color="neutral"
      variant="outline"
      :label="$t('admin.orders.pay')"
      :action="markPaid"
    />
    <AppButton
      v-if="canShip(order)"
      icon="i-lucide-truck"
      :label="shipLabel"
      :action="shipForm.edit"
    />

    <AdminEditor :editor="shipForm.editor" :title="shipLabel" :label="shipLabel">
      <AdminOrderWarnings :order />
      <FormText
        v-if="!order.pickup"
        v-model="shipValues.tracking"
        name="tracking"
        :label="$t('admin.orders.tracking')"
        optional
      />
    </AdminEditor>
    <AdminEditor
      :editor="cancelForm.editor"
      :title="$t('admin.orders.cancel')"
      :label="$t('admin.orders.cancel')"
      :description="$t('admin.forGood')"
    >
      <FormCheck v-model="cancelValues.restock" :label="$t('admin.orders.restock')" />
    </AdminEditor>
    <AdminEditor
      :editor="refundForm.editor"
      :title="$t('admin.orders.refund')"
      :label="$t('admin.orders.refund')"
      :description="$t(`admin.orders.refundBy.${order.paymentMethod}`)"
    >
      <FormNumber
        v-model="refundValues.amount"
        name="amount"
        :label="$t('admin.orders.amount')"
        :help="$t('admin.orders.upTo', { amount: money(refundable) })"
      />
      <FormText
        v-model="refundValues.note"
        name="note"
        :label="$t('admin.stock.reason')"
        optional
      />
    </AdminEditor>
  </div>
</template>
