<script setup lang="ts">
import type { StaffOrder } from '#shared/api'

// What staff should know of an order before anything else.
const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { money, time } = useFormat()

const taxNote = computed(() => {
  if (order.taxAtNewAddress === null) return undefined
  const amounts = { charged: money(order.totals.tax), due: money(order.taxAtNewAddress) }
  return t('admin.orderEntry.taxDiffers', amounts)
})

function keepWaiting() {
  return $fetch(`/api/admin/orders/${order.id}/deadline`, { method: 'DELETE' }).finally(
    refreshNuxtData,
  )
}
</script>

<template>
  <AdminOrderWarnings :order except="unpaid" />
  <UAlert
    v-if="taxNote"
    color="warning"
    variant="subtle"
    icon="i-lucide-triangle-alert"
    :title="taxNote"
    :description="$t('admin.orderEntry.taxDiffersHelp')"
  />
  <UAlert
    v-if="order.payBy"
    color="neutral"
    variant="subtle"
    icon="i-lucide-clock"
    orientation="horizontal"
    :title="$t('admin.orders.payBy', { time: time(order.payBy) })"
  >
    <template #actions>
      <div v-can="'orders:write'">
        <AppButton
          color="neutral"
          variant="outline"
          :label="$t('admin.orders.keepWaiting')"
          :action="keepWaiting"
        />
      </div>
    </template>
  </UAlert>
</template>
