<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { canCancel, canMarkPaid, canShip } from '#shared/orders'
import { cancelInput, shipInput } from '#shared/schemas/orders'

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const orders = useOrdersStore()

const shipLabel = computed(() => (order.pickup ? t('admin.orders.ready') : t('admin.orders.ship')))

const { values: shipValues, ...shipForm } = useRecordForm(shipInput, {
  initial: () => ({ tracking: '' }),
  submit: ({ tracking }) => orders.ship(order.id, tracking),
})

const { values: cancelValues, ...cancelForm } = useRecordForm(cancelInput, {
  initial: () => ({ restock: true }),
  submit: ({ restock }) => orders.cancel(order.id, restock),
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
    <AdminOrderRefund :order />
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
  </div>
</template>
