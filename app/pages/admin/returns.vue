<script setup lang="ts">
import type { ReturnRow } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'orders:read' })

const { t } = useI18n()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/returns', {
  query: pagination.query,
})
pagination.track(data)

const columns: Column<ReturnRow>[] = [
  { key: 'order', label: t('admin.orders.order'), wide: true },
  { key: 'lines', label: t('admin.orders.items') },
]
const statuses = [
  { value: 'open', label: t('admin.returns.open') },
  { value: 'received', label: t('status.return_received') },
]
const filters: Filter[] = [
  { name: 'status', label: t('admin.table.all'), choices: statuses, tabs: true, queues: true },
]
</script>

<template>
  <AdminPage :title="$t('returns.list')" :intro="$t('admin.returns.intro')">
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :filters
      :describe="row => `#${row.order.number}`"
      @retry="refresh"
    >
      <template #order="{ row }"><AdminReturnOrder :order="row.order" /></template>
      <template #lines="{ row }">
        <AdminReturnOrder :order="row.order" class="mb-2 md:hidden" />
        <OrderReturn :item="row" class="whitespace-normal">
          <AdminReturnActions :key="row.id" :item="row" :order-number="row.order.number" />
        </OrderReturn>
      </template>
    </AdminTable>
    <p class="text-sm text-muted">
      {{ $t('admin.returns.unannounced') }}
      <NuxtLink
        :to="{ path: '/admin/orders', query: { q: pagination.param('q') || undefined } }"
        class="link"
      >
        {{ $t('admin.orders.title') }}
      </NuxtLink>
    </p>
  </AdminPage>
</template>
