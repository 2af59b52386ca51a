<script setup lang="ts">
import { PRODUCT_STATUSES, productPath } from '#shared/catalog/products'
import type { ProductRow } from '#shared/api'
import type { LocationQuery } from 'vue-router'

definePageMeta({ layout: 'admin', permission: 'products:read' })

const { t } = useI18n()
const { can } = useAuth()
const navigateIfStillHere = useNavigateIfStillHere()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/products', {
  query: pagination.query,
})
pagination.track(data)

function fetchPage(query: LocationQuery) {
  return $fetch('/api/admin/products', { query })
}

function setStatus(id: number, status: ProductRow['status']) {
  return $fetch(`/api/admin/products/${id}`, { method: 'PATCH', body: { status } })
}

function remove(id: number) {
  return $fetch(`/api/admin/products/${id}`, { method: 'DELETE' })
}

const columns: Column<ProductRow>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  { key: 'status', label: t('admin.status'), sort: true, wide: true },
  { key: 'variants', label: t('admin.products.variants'), numeric: true, wide: true },
  { key: 'stock', label: t('admin.products.stock'), numeric: true, wide: true },
  { key: 'price', label: t('catalog.price'), sort: true, numeric: true },
]

const stockChoices = [
  { value: 'low', label: t('admin.dashboard.low') },
  { value: 'out', label: t('product.soldOut') },
]
const filters: Filter[] = [
  {
    name: 'status',
    label: t('admin.table.all'),
    choices: choices(PRODUCT_STATUSES, 'status'),
    tabs: true,
  },
  { name: 'stock', label: t('admin.products.anyStock'), choices: stockChoices },
]

function edit(product: ProductRow) {
  return navigateTo(`/admin/products/${product.id}`)
}

async function duplicate(product: ProductRow) {
  const copy = await $fetch(`/api/admin/products/${product.id}/duplicate`, { method: 'POST' })
  await navigateIfStillHere(`/admin/products/${copy.id}`)
}

const bulkWrite = { permission: 'products:write', bulk: true } as const
const actions: RowAction<ProductRow>[] = [
  {
    label: t('admin.viewInShop'),
    icon: 'i-lucide-store',
    when: row => row.status === 'active',
    run: row => navigateTo(productPath(row.slug)),
  },
  {
    label: t('admin.products.duplicate'),
    icon: 'i-lucide-copy',
    permission: 'products:write',
    run: duplicate,
  },
  {
    ...bulkWrite,
    label: t('admin.products.publish'),
    icon: 'i-lucide-eye',
    when: row => row.status !== 'active',
    run: row => setStatus(row.id, 'active'),
  },
  {
    ...bulkWrite,
    label: t('admin.products.archive'),
    icon: 'i-lucide-archive',
    when: row => row.status !== 'archived',
    run: row => setStatus(row.id, 'archived'),
  },
  ...editAndDelete('products:write', edit, remove, t('admin.products.confirmDelete')),
]
</script>

<template>
  <AdminPage :title="$t('admin.products.title')">
    <template #actions>
      <div v-can="'products:write'">
        <UButton to="/admin/products/new" icon="i-lucide-plus" :label="$t('admin.products.new')" />
      </div>
    </template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :filters
      :actions
      :fetch-page="can('products:write') ? fetchPage : undefined"
      :describe="row => row.name"
      @retry="refresh"
    >
      <template #filters><AdminProductCategoryFilter /></template>
      <template #bulk="{ rows }"><AdminProductBulkEdit :products="rows" /></template>
      <template #name="{ row }">
        <NuxtLink :to="`/admin/products/${row.id}`" class="row-link flex items-center gap-3">
          <AppPicture :src="row.imageUrl" class="size-9 shrink-0 rounded-md max-sm:hidden" />
          <bdi class="line-clamp-2 min-w-28 wrap-anywhere">{{ row.name }}</bdi>
        </NuxtLink>
      </template>
      <template #status="{ row }"><AppStatus :status="row.status" /></template>
      <template #stock="{ row }">
        <span :class="{ 'text-error': row.stock === 0 }">{{ row.stock ?? '∞' }}</span>
      </template>
      <template #price="{ row }">
        <ProductPrice :price="row.price" :from="row.priceVaries" />
      </template>
    </AdminTable>
  </AdminPage>
</template>
