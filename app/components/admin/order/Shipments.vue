<script setup lang="ts">
import type { Shipment, StaffOrder } from '#shared/api'
import { trackingInput } from '#shared/schemas/shipments'

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { can } = useAuth()
const confirm = useConfirm()

const canChange = computed(() => can('orders:ship') && order.fulfilmentStatus !== 'cancelled')

const { values, edit, editor } = useRecordForm(trackingInput, {
  initial: (shipment?: Shipment) => ({ carrier: shipment?.carrier, tracking: shipment?.tracking }),
  submit: (body, shipment) =>
    $fetch(`/api/admin/shipments/${shipment!.id}`, { method: 'PATCH', body }),
})

async function undo(shipment: Shipment) {
  const confirmed = await confirm(t('admin.shipments.undo'), t('admin.shipments.undoHelp'))
  if (!confirmed) return

  await $fetch(`/api/admin/shipments/${shipment.id}`, { method: 'DELETE' }).finally(refreshNuxtData)
}

const BUTTON = { color: 'neutral', variant: 'ghost', size: 'sm' } as const
</script>

<template>
  <AdminPanel :title="$t('order.shipments')">
    <div
      v-for="shipment in order.shipments"
      :key="shipment.id"
      class="flex flex-wrap items-start justify-between gap-2"
    >
      <OrderShipment :order :shipment />
      <div class="flex flex-wrap gap-1">
        <UButton
          v-bind="BUTTON"
          :to="`/admin/orders/${order.id}/packing-slip?shipment=${shipment.id}`"
          icon="i-lucide-printer"
          :label="$t('admin.shipments.slip')"
        />
        <template v-if="canChange">
          <AppButton
            v-if="order.address.line1"
            v-bind="BUTTON"
            icon="i-lucide-pencil"
            :label="$t('admin.shipments.correct')"
            :action="() => edit(shipment)"
          />
          <AppButton
            v-bind="BUTTON"
            icon="i-lucide-undo-2"
            :label="$t('admin.shipments.undo')"
            :action="() => undo(shipment)"
          />
        </template>
      </div>
    </div>
    <AdminEditor
      :editor
      :title="$t('admin.shipments.correct')"
      :description="$t('admin.shipments.correctHelp')"
    >
      <FormText
        v-model="values.tracking"
        name="tracking"
        :label="$t('admin.orders.tracking')"
        optional
      />
      <AdminOrderCarrier v-model="values.carrier" />
      <AdminOrderMailNote v-if="order.email" />
    </AdminEditor>
  </AdminPanel>
</template>
