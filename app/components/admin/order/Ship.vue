<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { nameWithAnswers } from '#shared/questions'
import { canShip } from '#shared/orders/order'
import { shipInput } from '#shared/schemas/shipments'

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const lastCarrier = useLastCarrier()

const label = computed(() => (order.pickup ? t('admin.orders.ready') : t('admin.orders.ship')))
const needsLabel = computed(() => order.shippingMethod !== '' && !order.pickup)

const { values, edit, editor } = useRecordForm(shipInput, {
  initial: () => ({
    lines: order.leftToShip,
    carrier: needsLabel.value ? lastCarrier.value : '',
    tracking: '',
  }),
  async submit({ lines, carrier, tracking }) {
    const body = { lines, carrier, tracking, version: order.version }
    await $fetch(`/api/admin/orders/${order.id}/ship`, { method: 'POST', body })
    if (carrier) lastCarrier.value = carrier
  },
})

const rows = computed(() =>
  values.value.lines!.flatMap((chosen, index) => {
    const line = order.lines.find(({ id }) => id === chosen.id)
    const max = order.leftToShip.find(({ id }) => id === chosen.id)?.quantity ?? 0
    if (!line || (max === 0 && chosen.quantity === 0)) return []
    return { name: nameWithAnswers(line), index, max, chosen }
  }),
)
</script>

<template>
  <AppButton v-if="canShip(order)" icon="i-lucide-truck" :label :action="edit" />
  <AdminEditor :editor :title="label" :label :description="$t('admin.shipments.help')">
    <AdminOrderWarnings :order />
    <template v-if="!order.pickup">
      <FormText
        v-model="values.tracking"
        name="tracking"
        :label="$t('admin.orders.tracking')"
        autofocus
        optional
      />
      <AdminOrderCarrier v-model="values.carrier" />
    </template>
    <AdminOrderUnits
      v-for="{ name, index, max, chosen } in rows"
      :key="chosen.id"
      v-model="chosen.quantity"
      :name
      :index
      :max
    />
    <AdminOrderMailNote v-if="order.email" />
  </AdminEditor>
</template>
