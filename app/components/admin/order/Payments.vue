<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { canRecordPayment } from '#shared/orders/order'
import { payInput } from '#shared/schemas/orders'

// For money that does not come as it should: in parts, too much, or for another order.
const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { money } = useFormat()
const confirm = useConfirm()

const { values, edit, editor } = useRecordForm(payInput.required({ amount: true }), {
  initial: () => ({ amount: order.due }),
  submit({ amount }) {
    const body = { amount, expectedTotal: order.totals.total, expectedPaid: order.paid }
    return $fetch(`/api/admin/orders/${order.id}/pay`, { method: 'POST', body })
  },
})

const tooMuch = computed(() => values.value.amount - order.due)

async function undoPayment() {
  const help = t('admin.orders.undoPaymentHelp', { amount: money(order.undoablePayment!) })
  const confirmed = await confirm(t('admin.orders.undoPayment'), help)
  if (!confirmed) return

  const query = { expectedPaid: order.paid }
  await $fetch(`/api/admin/orders/${order.id}/pay`, { method: 'DELETE', query }).finally(
    refreshNuxtData,
  )
}

const BUTTON = { color: 'neutral', variant: 'outline' } as const
</script>

<template>
  <div v-if="canRecordPayment(order) || order.undoablePayment" class="flex flex-wrap gap-2">
    <AppButton
      v-if="canRecordPayment(order)"
      v-bind="BUTTON"
      :label="$t('admin.orders.recordPayment')"
      :action="edit"
    />
    <AppButton
      v-if="order.undoablePayment"
      v-bind="BUTTON"
      :label="$t('admin.orders.undoPayment')"
      :action="undoPayment"
    />

    <AdminEditor
      button-only
      :editor
      :title="$t('admin.orders.recordPayment')"
      :description="$t('admin.orders.recordPaymentHelp')"
    >
      <FormNumber
        v-model="values.amount"
        name="amount"
        :label="$t('admin.orders.amount')"
        :help="$t('admin.orders.dueNow', { due: money(order.due) })"
      />
      <p v-if="tooMuch > 0" role="status" class="text-sm text-warning">
        {{ $t('admin.orders.tooMuch', { amount: money(tooMuch) }) }}
      </p>
      <AdminOrderMailNote v-if="order.email" />
    </AdminEditor>
  </div>
</template>
