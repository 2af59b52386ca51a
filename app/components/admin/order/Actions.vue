<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { canCancel, canComeBack } from '#shared/orders/order'
import { cancelInput } from '#shared/schemas/orders'

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()

const { values, edit, editor } = useRecordForm(cancelInput, {
  initial: () => ({ restock: true, returned: canComeBack(order) }),
  submit: body => $fetch(`/api/admin/orders/${order.id}/cancel`, { method: 'POST', body }),
})

/** A parcel that has been returned in full cannot come back again. */
const mayBeRefused = computed(() => {
  const isAllReturned =
    order.returns.some(({ status }) => status !== 'declined') && order.returnable.length === 0
  return canComeBack(order) && !isAllReturned
})

const cancelForm = computed(() => {
  if (!values.value.returned) {
    return { title: t('admin.orders.cancel'), description: t('admin.forGood') }
  }
  return { title: t('admin.shipments.close'), description: t('admin.shipments.cameBackHelp') }
})
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <AppButton
      v-if="canCancel(order) || mayBeRefused"
      color="neutral"
      variant="outline"
      :label="canCancel(order) ? $t('admin.orders.cancel') : $t('admin.shipments.cameBack')"
      :action="edit"
    />
    <AdminOrderRefund :order />
    <AdminOrderPayment :order />

    <AdminEditor button-only :editor v-bind="cancelForm" :label="cancelForm.title">
      <FormCheck v-model="values.restock" :label="$t('admin.orders.restock')" />
      <AdminOrderMailNote v-if="order.email" />
    </AdminEditor>
  </div>
</template>
