<script setup lang="ts">
import {
  canCancel,
  canMarkPaid,
  canShip,
  FULFILMENT_STATUSES,
  PAYMENT_STATUSES,
  shippingWarnings,
} from '#shared/orders'

const { userId } = defineProps<{
  /** Shows only this person's orders. */
  userId?: string
}>()

const { t } = useI18n()
const { money, time } = useFormat()
const store = useOrdersStore()

const fixed = userId ? { user: userId } : undefined

const columns: Column<OrderRow>[] = [
  { key: 'number', label: t('admin.orders.order'), sort: true },
  { key: 'createdAt', label: t('admin.when'), wide: true, render: row => time(row.createdAt) },
  { key: 'name', label: t('admin.orders.customer'), sort: 'email', wide: true },
  { key: 'paymentStatus', label: t('admin.status') },
  {
    key: 'totals',
    label: t('totals.total'),
    sort: 'total',
    numeric: true,
    render: row => money(row.totals.total),
  },
]

const filters: Filter[] = [
  {
    name: 'fulfilment',
    label: t('admin.table.all'),
    choices: choices(FULFILMENT_STATUSES, 'status'),
    tabs: true,
  },
  {
    name: 'payment',
    label: t('admin.orders.anyPayment'),
    choices: choices(PAYMENT_STATUSES, 'status'),
  },
  {
    name: 'view',
    label: t('admin.orders.anyWork'),
    choices: [{ value: 'to-ship', label: t('admin.dashboard.toShip') }],
  },
  { name: 'from', label: t('admin.orders.from') },
  { name: 'to', label: t('admin.orders.to') },
]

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
    run: row => store.pay(row.id),
  },
  {
    ...bulkWrite,
    label: t('admin.orders.ship'),
    icon: 'i-lucide-truck',
    // On its own page, such an order is shipped after a warning.
    when: row => canShip(row) && shippingWarnings(row).length === 0,
    run: row => store.ship(row.id),
  },
  {
    ...bulkWrite,
    label: t('admin.orders.cancel'),
    icon: 'i-lucide-ban',
    when: canCancel,
    confirm: t('admin.orders.confirmCancel'),
    run: row => store.cancel(row.id),
  },
]
</script>

<template>
  <AdminTable :store :columns :filters :actions :fixed :describe="row => `#${row.number}`">
    <template #number="{ row }">
      <NuxtLink :to="`/admin/orders/${row.id}`" class="row-link">#{{ row.number }}</NuxtLink>
    </template>
    <template #name="{ row }">
      <bdi>{{ row.name }}</bdi>
      <span class="block text-xs text-muted">{{ row.email }}</span>
    </template>
    <template #paymentStatus="{ row }"><OrderStatuses :order="row" /></template>
  </AdminTable>
</template>
