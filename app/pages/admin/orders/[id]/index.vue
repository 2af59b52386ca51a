<script setup lang="ts">
import { canChangeLines, canSwapLines } from '#shared/orders/order'
import { paymentName } from '#shared/orders/payment-names'

definePageMeta({ layout: 'admin', permission: 'orders:read', validate: hasIdParam })

const { t } = useI18n()
const { time } = useFormat()
const { can } = useAuth()
const route = useRoute()
const id = Number(route.params.id)

const { data, error } = await useFetch(`/api/admin/orders/${id}`)
const order = required(data, error)

/** Until an order is paid, the way that its buyer chose. Its totals then say how it was. */
const awaitedMethod = computed(() => {
  const { paymentStatus, imported, chosenMethod, manualMethod } = order.value
  if (paymentStatus !== 'unpaid' || imported) return undefined
  return manualMethod ? t(`payment.${manualMethod}`) : paymentName(chosenMethod, t)
})

const title = useOrderTitle(order)
</script>

<template>
  <AdminPage
    :title
    :back="{ to: { path: '/admin/orders', query: route.query }, label: $t('admin.orders.title') }"
  >
    <template #actions>
      <AdminOrderActions v-can="'orders:write'" :order />
      <AdminOrderShip v-if="can('orders:ship')" :order />
      <AdminOrderNeighbours :id />
    </template>
    <AdminOrderAlerts :order />
    <OrderExchanges :order for-staff />
    <div class="grid grid-cols-1 items-start gap-4 md:grid-cols-[minmax(0,1fr)_19rem]">
      <div class="space-y-4">
        <AdminPanel :title="$t('admin.orders.items')">
          <template #actions><OrderStatuses :order /></template>
          <OrderLines v-slot="{ line }" :lines="order.lines" :show-shipped="order.unitsToShip > 0">
            <AdminOrderAnswers v-if="line.questions.length" :key="line.id" :order :line />
          </OrderLines>
          <OrderSum :order />
          <div v-if="can('orders:write')" class="flex flex-wrap gap-2 empty:hidden">
            <AdminOrderChangeLines v-if="canChangeLines(order) || canSwapLines(order)" :order />
            <AdminReturnStart v-if="order.returnable.length" :order />
            <AdminOrderPayments :order />
          </div>
        </AdminPanel>
        <AdminOrderGiftCards
          v-if="order.giftCards.length && can('orders:write')"
          :cards="order.giftCards"
        />
        <AdminPanel v-if="order.returns.length" :title="$t('returns.list')">
          <OrderReturn v-for="item in order.returns" :key="item.id" :item>
            <AdminReturnActions :item :order-number="order.number" />
          </OrderReturn>
        </AdminPanel>
        <AdminOrderShipments v-if="order.shipments.length" :order />
        <AdminOrderRefunds v-if="order.refunds.length" :refunds="order.refunds" />
        <AdminOrderHistory :order />
      </div>
      <div class="space-y-4 text-sm">
        <AdminOrderCustomer :order />
        <AdminPanel :title="$t('admin.orders.delivery')">
          <OrderDelivery :order />
          <p v-if="awaitedMethod">{{ awaitedMethod }}</p>
          <p v-if="order.vatProof" class="text-muted wrap-anywhere">
            {{
              $t('admin.orders.vatProof', {
                ...order.vatProof,
                time: time(order.vatProof.checkedAt),
              })
            }}
          </p>
          <div v-if="!order.imported" class="flex flex-wrap gap-2">
            <UButton
              v-if="!order.isInvoiced"
              :to="`/admin/orders/${id}/invoice`"
              color="neutral"
              variant="outline"
              icon="i-lucide-printer"
              :label="$t('admin.orders.proForma')"
            />
            <UButton
              v-if="order.unitsToShip > 0 || order.shipments.length > 0"
              :to="`/admin/orders/${id}/packing-slip`"
              color="neutral"
              variant="outline"
              icon="i-lucide-printer"
              :label="$t('admin.orders.packingSlip')"
            />
          </div>
        </AdminPanel>
        <AdminPanel v-if="order.downloads.length" :title="$t('orderFiles.title')">
          <OrderDownloads :downloads="order.downloads" />
        </AdminPanel>
        <AdminPanel v-if="order.documents.length" :title="$t('order.documents.title')">
          <OrderDocuments :documents="order.documents" />
        </AdminPanel>
      </div>
    </div>
  </AdminPage>
</template>
