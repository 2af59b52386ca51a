<script setup lang="ts">
import { PRODUCT_STATUSES, productPath } from '#shared/catalog'

definePageMeta({ layout: 'admin', permission: 'products:read' })

const { t } = useI18n()
const store = useAdminProductsStore()
type Row = (typeof store.items)[number]

const columns: Column<Row>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  { key: 'status', label: t('admin.status'), sort: true, wide: true },
  { key: 'variants', label: t('admin.products.variants'), numeric: true, wide: true },
  {
    key: 'stock',
    label: t('admin.products.stock'),
    numeric: true,
    wide: true,
    render: ({ stock }) => h('span', { class: { 'text-error': stock === 0 } }, stock ?? '∞'),
  },
  { key: 'price', label: t('catalog.price'), sort: true, numeric: true },
]

const filters: Filter[] = [
  { name: 'status', label: t('admin.anyStatus'), choices: choices(PRODUCT_STATUSES, 'status') },
  {
    name: 'stock',
    label: t('admin.products.anyStock'),
    choices: [
      { value: 'low', label: t('admin.dashboard.low') },
      { value: 'out', label: t('product.soldOut') },
    ],
  },
]

const changing = { permission: 'products:write', bulk: true } as const
const actions: RowAction<Row>[] = [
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
    run: async row => navigateTo(`/admin/products/${(await store.duplicate(row.id)).id}`),
  },
  {
    ...changing,
    label: t('admin.products.publish'),
    icon: 'i-lucide-eye',
    when: row => row.status !== 'active',
    run: row => store.flag(row.id, { status: 'active' }),
  },
  {
    ...changing,
    label: t('admin.products.archive'),
    icon: 'i-lucide-archive',
    when: row => row.status !== 'archived',
    run: row => store.flag(row.id, { status: 'archived' }),
  },
  ...editAndDelete<Row>(
    'products:write',
    row => navigateTo(`/admin/products/${row.id}`),
    store.remove,
    t('admin.products.confirmDelete'),
  ),
]
</script>

<template>
  <AdminPage :title="$t('admin.products.title')">
    <template #actions>
      <div v-can="'products:write'">
        <UButton to="/admin/products/new" icon="i-lucide-plus" :label="$t('admin.products.new')" />
      </div>
    </template>
    <AdminTable :store :columns :filters :actions :describe="row => row.name">
      <template #name="{ row }">
        <NuxtLink :to="`/admin/products/${row.id}`" class="row-link flex items-center gap-3">
          <AppPicture :src="row.imageUrl" class="size-9 shrink-0 rounded-md" />
          <bdi class="line-clamp-2 wrap-anywhere">{{ row.name }}</bdi>
        </NuxtLink>
      </template>
      <template #status="{ row }"><AppStatus :status="row.status" /></template>
      <template #price="{ row }">
        <ProductPrice :price="row.price" :from="row.priceVaries" />
      </template>
    </AdminTable>
  </AdminPage>
</template>
