<script setup lang="ts">
import type { Reply } from '#shared/api'
import { randomKey } from '#shared/keys'
import { canMarkPaid, canMove, canShip } from '#shared/orders'
import { cancelInput, refundInput, shipInput } from '#shared/schemas/orders'

const { order } = defineProps<{ order: Reply<'/api/admin/orders/:id'> }>()
const store = useOrdersStore()
const { money } = useFormat()
const refundable = computed(() =>
  canMove(order.paymentStatus, 'refunded') ? order.totals.total - order.refunded : 0,
)

const { values: shipment, ...ship } = useRecordForm(shipInput, {
  initial: () => ({ tracking: '' }),
  submit: ({ tracking }) => store.ship(order.id, tracking),
})
const { values: cancellation, ...cancel } = useRecordForm(cancelInput, {
  initial: () => ({ restock: true }),
  submit: ({ restock }) => store.cancel(order.id, restock),
})
const { values: repayment, ...refund } = useRecordForm(refundInput, {
  initial: () => ({ amount: refundable.value, note: '', key: randomKey() }),
  submit: data => store.refund(order.id, data),
})
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <AppButton
      v-if="canMove(order.fulfilmentStatus, 'cancelled')"
      color="neutral"
      variant="outline"
      :label="$t('admin.orders.cancel')"
      :action="cancel.edit"
    />
    <AppButton
      v-if="refundable"
      color="neutral"
      variant="outline"
      :label="$t('admin.orders.refund')"
      :action="refund.edit"
    />
    <AppButton
      v-if="canMarkPaid(order)"
      color="neutral"
      variant="outline"
      :label="$t('admin.orders.pay')"
      :action="() => store.pay(order.id)"
    />
    <AppButton
      v-if="canShip(order)"
      icon="i-lucide-truck"
      :label="$t('admin.orders.ship')"
      :action="ship.edit"
    />

    <AdminEditor
      :editor="ship.editor"
      :title="$t('admin.orders.ship')"
      :label="$t('admin.orders.ship')"
    >
      <FormText
        v-model="shipment.tracking"
        name="tracking"
        :label="$t('admin.orders.tracking')"
        optional
      />
    </AdminEditor>
    <AdminEditor
      :editor="cancel.editor"
      :title="$t('admin.orders.cancel')"
      :label="$t('admin.orders.cancel')"
      :description="$t('admin.forGood')"
    >
      <FormCheck v-model="cancellation.restock" :label="$t('admin.orders.restock')" />
    </AdminEditor>
    <AdminEditor
      :editor="refund.editor"
      :title="$t('admin.orders.refund')"
      :label="$t('admin.orders.refund')"
      :description="$t(`admin.orders.refundBy.${order.paymentMethod}`)"
    >
      <FormNumber
        v-model="repayment.amount"
        name="amount"
        :label="$t('admin.orders.amount')"
        :help="$t('admin.orders.upTo', { amount: money(refundable) })"
      />
      <FormText v-model="repayment.note" name="note" :label="$t('admin.stock.reason')" optional />
    </AdminEditor>
  </div>
</template>
