<script setup lang="ts">
import type { ReviewRow } from '#shared/api'
import { orderLabel } from '#shared/orders/order'
import { REVIEW_STATUSES } from '#shared/reviews'

definePageMeta({ layout: 'admin', permission: 'customers:read' })

const { t } = useI18n()
const { can } = useAuth()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/reviews', {
  query: pagination.query,
})
pagination.track(data)

const columns: Column<ReviewRow>[] = [{ key: 'body', label: t('reviews.title') }]

const statuses = REVIEW_STATUSES.map(value => ({ value, label: t(`status.review_${value}`) }))
const filters: Filter[] = [
  { name: 'status', label: t('admin.table.all'), choices: statuses, tabs: true },
]

const actions: RowAction<ReviewRow>[] = [
  {
    label: t('admin.reviews.publish'),
    icon: 'i-lucide-check',
    permission: 'products:write',
    bulk: true,
    when: row => row.status === 'pending',
    run: ({ id, version }) =>
      $fetch(`/api/admin/reviews/${id}`, {
        method: 'PATCH',
        body: { status: 'published', version },
      }),
  },
  {
    label: t('common.delete'),
    icon: 'i-lucide-trash-2',
    permission: 'products:write',
    bulk: true,
    confirm: t('admin.forGood'),
    run: ({ id }) => $fetch(`/api/admin/reviews/${id}`, { method: 'DELETE' }),
  },
]
</script>

<template>
  <AdminPage :title="$t('reviews.title')" :intro="$t('admin.reviews.intro')">
    <template #actions><AdminExportButton path="/api/admin/export/reviews" /></template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :filters
      :actions
      :describe="row => `${row.product.name}, ${row.name}`"
      @retry="refresh"
    >
      <template #body="{ row }">
        <div class="max-w-prose whitespace-normal">
          <p class="mb-2 flex flex-wrap items-center gap-2 wrap-anywhere">
            <NuxtLink :to="`/admin/products/${row.product.id}`" class="link">
              {{ row.product.name }}
            </NuxtLink>
            <NuxtLink v-if="row.order" :to="`/admin/orders/${row.order.id}`" class="link">
              {{ orderLabel(row.order) }}
            </NuxtLink>
            <AppStatus :status="`review_${row.status}`" />
            <bdi>{{ row.reason }}</bdi>
          </p>
          <ReviewItem :review="row" />
          <AdminReviewActions v-if="can('products:write')" :key="row.id" :review="row" />
        </div>
      </template>
    </AdminTable>
  </AdminPage>
</template>
