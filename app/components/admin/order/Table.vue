<script setup lang="ts">
import {
  canCancel,
  canMarkPaid,
  FULFILMENT_STATUSES,
  orderLabel,
  PAYMENT_STATUSES,
} from '#shared/orders/order'
import type { LocationQuery } from 'vue-router'
import type { OrderRow } from '#shared/api'

const { fixed } = defineProps<{
  /** Shows only one person's orders. */
  fixed?: { user: string } | { customer: string }
}>()

const { t } = useI18n()
const { money, time, day } = useFormat()
const route = useRoute()
const { current: counts } = storeToRefs(useCountsStore())

const pagination = usePagination()
const query = computed(() => ({ ...pagination.query.value, ...fixed }))
const { data, pending, error, refresh } = await useFetch('/api/admin/orders', { query })
pagination.track(data)

function fetchPage(pageQuery: LocationQuery) {
  return $fetch('/api/admin/orders', { query: { ...pageQuery, ...fixed } })
}

function markPaid(order: OrderRow) {
  const body = { expectedTotal: order.totals.total, expectedPaid: order.paid }
  return $fetch(`/api/admin/orders/${order.id}/pay`, { method: 'POST', body })
}

function cancel(order: OrderRow) {
  return $fetch(`/api/admin/orders/${order.id}/cancel`, { method: 'POST', body: { restock: true } })
}

/** The list's filters go along, for the way back and for the order's neighbours. */
function linkTo(order: OrderRow) {
  return { path: `/admin/orders/${order.id}`, query: fixed ? {} : route.query }
}

function pack(orders: OrderRow[]) {
  const ids = orders.map(order => order.id).join()
  return navigateTo({ path: '/admin/orders/packing', query: { ids } })
}

/** So that a card payment which was abandoned does not look like an awaited transfer. */
function methodsOf({ imported, manualMethod, shippingMethod, shipBy, unitsToShip }: OrderRow) {
  const payment = imported ? '' : t(`paidBy.${manualMethod ?? 'stripe'}`)
  const deadline = shipBy && unitsToShip > 0 && t('making.shipBy', { day: day(shipBy) })
  return [payment, shippingMethod, deadline].filter(Boolean).join(' · ')
}

const columns: Column<OrderRow>[] = [
  { key: 'number', label: t('admin.orders.order'), sort: true },
  { key: 'createdAt', label: t('admin.when'), wide: true, render: row => time(row.createdAt) },
  { key: 'name', label: t('admin.orders.customer'), sort: 'email', wide: true },
  { key: 'paymentStatus', label: t('admin.status'), wide: true },
  {
    key: 'totals',
    label: t('totals.total'),
    sort: 'total',
    numeric: true,
    render: row => money(row.totals.total),
  },
]

const tabCounts = computed(() => ({
  'to-ship': counts.value?.ordersToShip,
  unpaid: counts.value?.ordersUnpaid,
  '': counts.value?.orders,
}))

const filters = computed<Filter[]>(() => [
  {
    name: 'view',
    label: t('admin.table.all'),
    choices: [
      { value: 'to-ship', label: t('admin.orders.toShip') },
      { value: 'unpaid', label: t('admin.dashboard.unpaid') },
    ],
    tabs: true,
    queues: true,
    counts: fixed ? undefined : tabCounts.value,
  },
  {
    name: 'payment',
    label: t('admin.orders.anyPayment'),
    choices: choices(PAYMENT_STATUSES, 'status'),
  },
  {
    name: 'fulfilment',
    label: t('admin.anyStatus'),
    choices: choices(FULFILMENT_STATUSES, 'status'),
  },
  { name: 'from', label: t('admin.orders.from') },
  { name: 'to', label: t('admin.orders.to') },
])

const bulkWrite = { permission: 'orders:write', bulk: true } as const
const actions: RowAction<OrderRow>[] = [
  {
    label: t('admin.orders.invoice'),
    icon: 'i-lucide-printer',
    run: row => navigateTo(`/admin/orders/${row.id}/invoice`),
  },
  {
    ...bulkWrite,
    label: t('admin.orders.pay'),
    icon: 'i-lucide-banknote',
    when: canMarkPaid,
    run: markPaid,
  },
  {
    ...bulkWrite,
    label: t('admin.orders.cancel'),
    icon: 'i-lucide-ban',
    when: canCancel,
    confirm: t('admin.orders.confirmCancel'),
    run: cancel,
  },
]
</script>

<template>
  <AdminTable
    :pagination
    :rows="data?.items"
    :pending
    :error
    :columns
    :filters
    :actions
    :fetch-page
    :describe="orderLabel"
    @retry="refresh"
  >
    <template #number="{ row }">
      <NuxtLink :to="linkTo(row)" class="row-link">{{ orderLabel(row) }}</NuxtLink>
      <div class="md:hidden">
        <bdi class="line-clamp-2 text-default wrap-anywhere">
          {{ row.name || row.email || $t('admin.orders.nameless') }}
        </bdi>
        <p class="mb-1 text-xs">{{ time(row.createdAt) }}</p>
        <OrderStatuses :order="row" />
        <p class="mt-1 text-xs whitespace-normal">{{ methodsOf(row) }}</p>
      </div>
    </template>
    <template #name="{ row }">
      <bdi v-if="row.name || row.email">{{ row.name }}</bdi>
      <span v-else class="text-muted">{{ $t('admin.orders.nameless') }}</span>
      <span class="block text-xs text-muted">{{ row.email }}</span>
    </template>
    <template #paymentStatus="{ row }">
      <OrderStatuses :order="row" />
      <p class="mt-1 text-xs text-muted">{{ methodsOf(row) }}</p>
    </template>
    <template v-if="pagination.param('variant')" #filters>
      <UButton
        :to="pagination.linkWith({ variant: null })"
        color="neutral"
        variant="soft"
        trailing-icon="i-lucide-x"
        :label="$t('admin.stockroom.onlyCommitted')"
      />
    </template>
    <template #bulk="{ rows }">
      <AppButton
        icon="i-lucide-package-open"
        :label="$t('admin.packing.title')"
        :action="() => pack(rows)"
      />
    </template>
  </AdminTable>
</template>
