<script setup lang="ts">
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'customers:read' })

type CustomerRow = ListItem<'/api/admin/customers'>

const { t } = useI18n()
const { money, date } = useFormat()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/customers', {
  query: pagination.query,
})
pagination.track(data)

const columns: Column<CustomerRow>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  { key: 'note', label: t('admin.note'), wide: true },
  {
    key: 'lastOrderAt',
    label: t('admin.customers.lastOrder'),
    sort: true,
    wide: true,
    render: row => row.lastOrderAt && date(row.lastOrderAt),
  },
  { key: 'orders', label: t('admin.orders.title'), sort: true, numeric: true, wide: true },
  {
    key: 'spend',
    label: t('admin.users.spend'),
    sort: true,
    numeric: true,
    render: row => money(row.spend),
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.customers.title')">
    <template #actions><AdminExportButton path="/api/admin/export/customers" /></template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :describe="row => row.email"
      @retry="refresh"
    >
      <template #name="{ row }">
        <NuxtLink :to="`/admin/customers/${row.id}`" class="row-link wrap-anywhere">
          <bdi>{{ row.name || row.email }}</bdi>
        </NuxtLink>
        <span class="block text-xs text-muted wrap-anywhere">{{ row.email }}</span>
      </template>
      <template #note="{ row }">
        <bdi class="line-clamp-2 max-w-xs wrap-anywhere">{{ row.note }}</bdi>
      </template>
    </AdminTable>
  </AdminPage>
</template>
