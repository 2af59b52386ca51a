<script setup lang="ts">
import {
  canMarkPaid,
  canMove,
  canShip,
  FULFILMENT_STATUSES,
  PAYMENT_STATUSES,
} from '#shared/orders'

defineProps<{ user?: string }>()
const { t } = useI18n()
const { money, time } = useFormat()
const store = useOrdersStore()
type Row = (typeof store.items)[number]

const columns: Column<Row>[] = [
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
    name: 'payment',
    label: t('admin.orders.anyPayment'),
    choices: choices(PAYMENT_STATUSES, 'status'),
  },
  {
    name: 'fulfilment',
    label: t('admin.orders.anyFulfilment'),
    choices: choices(FULFILMENT_STATUSES, 'status'),
  },
  { name: 'from', label: t('admin.orders.from') },
  { name: 'to', label: t('admin.orders.to') },
]

const changing = { permission: 'orders:write', bulk: true } as const
const actions: RowAction<Row>[] = [
  {
    label: t('admin.orders.invoice'),
    icon: 'i-lucide-printer',
    run: row => navigateTo(`/admin/orders/${row.id}/invoice`),
  },
  {
    ...changing,
    label: t('admin.orders.pay'),
    icon: 'i-lucide-banknote',
    when: canMarkPaid,
    run: row => store.pay(row.id),
  },
  {
    ...changing,
    label: t('admin.orders.ship'),
    icon: 'i-lucide-truck',
    when: canShip,
    run: row => store.ship(row.id),
  },
  {
    ...changing,
    label: t('admin.orders.cancel'),
    icon: 'i-lucide-ban',
    when: row => canMove(row.fulfilmentStatus, 'cancelled'),
    confirm: t('admin.orders.confirmCancel'),
    run: row => store.cancel(row.id),
  },
]
</script>

<template>
  <AdminTable
    :store
    :columns
    :filters
    :actions
    :fixed="user ? { user } : undefined"
    :describe="row => `#${row.number}`"
  >
    <template #number="{ row }">
      <NuxtLink :to="`/admin/orders/${row.id}`" class="row-link">#{{ row.number }}</NuxtLink>
    </template>
    <template #name="{ row }">
      <bdi>{{ row.name }}</bdi>
      <span class="block text-xs text-muted">{{ row.email }}</span>
    </template>
    <template #paymentStatus="{ row }">
      <div class="flex flex-wrap gap-1">
        <AppStatus :status="row.paymentStatus" />
        <AppStatus :status="row.fulfilmentStatus" />
      </div>
    </template>
  </AdminTable>
</template>
