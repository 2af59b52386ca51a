<script setup lang="ts">
import type { StockRow } from '#shared/api'
import { STOCK_LEVELS } from '#shared/schemas/stock'

definePageMeta({ layout: 'admin', permission: 'products:read' })

const { t } = useI18n()
const { money } = useFormat()
const { can } = useAuth()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/stock', {
  query: pagination.query,
})
pagination.track(data)

const costColumn: Column<StockRow> = {
  key: 'cost',
  label: t('admin.stockroom.cost'),
  numeric: true,
  wide: true,
  render: ({ cost }) => (typeof cost === 'number' ? money(cost) : '–'),
}
const costColumns = can('dashboard:read') ? [costColumn] : []
const columns: Column<StockRow>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  { key: 'sku', label: t('product.sku'), sort: true, wide: true },
  ...costColumns,
  {
    key: 'available',
    label: t('admin.stockroom.available'),
    sort: true,
    numeric: true,
    wide: true,
    render: row => row.available ?? '∞',
  },
  { key: 'committed', label: t('admin.stockroom.committed'), numeric: true, wide: true },
  { key: 'onHand', label: t('admin.stockroom.onHand'), numeric: true },
]
const filters: Filter[] = [
  {
    name: 'level',
    label: t('admin.stockroom.anyLevel'),
    choices: choices(STOCK_LEVELS, 'admin.stockroom.levels'),
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.products.stock')" :intro="$t('admin.stockroom.intro')">
    <template #actions>
      <AdminExportButton path="/api/admin/export/stock" />
      <UButton
        v-if="can('stock:write')"
        to="/admin/stock/count"
        icon="i-lucide-scan-barcode"
        :label="$t('admin.stockroom.count')"
      />
    </template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :filters
      :describe="row => row.name"
      @retry="refresh"
    >
      <template #name="{ row }">
        <NuxtLink
          :to="`/admin/products/${row.productId}/stock`"
          class="link font-medium whitespace-normal"
        >
          <bdi>{{ row.name }}</bdi>
        </NuxtLink>
        <p class="text-xs whitespace-normal md:hidden">
          {{ $t('admin.stockroom.available') }} {{ row.available ?? '∞' }} ·
          {{ $t('admin.stockroom.committed') }}
          <AdminStockCommitted :row />
        </p>
        <p v-if="row.waiting" class="text-xs text-warning">
          {{ $t('admin.stockroom.waiting', { count: row.waiting }) }}
        </p>
      </template>
      <template #committed="{ row }"><AdminStockCommitted :row /></template>
      <template #onHand="{ row }">
        <AdminStockOnHand v-if="can('stock:write')" :key="row.variantId" :row @saved="refresh" />
        <template v-else>{{ row.onHand ?? '–' }}</template>
      </template>
    </AdminTable>
  </AdminPage>
</template>
