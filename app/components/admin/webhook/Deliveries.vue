<script setup lang="ts">
import type { ListItem } from '#shared/api'
import { orderLabel } from '#shared/orders/order'
import { DELIVERY_STATES } from '#shared/webhooks'

type DeliveryRow = ListItem<'/api/admin/deliveries'>

const { webhooks } = defineProps<{ webhooks: ListItem<'/api/admin/webhooks'>[] }>()

const { t } = useI18n()
const { time } = useFormat()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/deliveries', {
  query: pagination.query,
})
pagination.track(data)

const columns: Column<DeliveryRow>[] = [
  { key: 'createdAt', label: t('admin.when'), wide: true, render: row => time(row.createdAt) },
  { key: 'type', label: t('admin.webhooks.event') },
  { key: 'host', label: t('admin.mail.to'), wide: true },
  { key: 'state', label: t('admin.status') },
]

const filters = computed<Filter[]>(() => [
  {
    name: 'state',
    label: t('admin.table.all'),
    choices: choices(DELIVERY_STATES, 'status'),
    tabs: true,
  },
  {
    name: 'webhook',
    label: t('admin.webhooks.any'),
    choices: webhooks.map(({ id, url }) => ({ value: String(id), label: url })),
  },
])

const actions: RowAction<DeliveryRow>[] = [
  {
    label: t('admin.webhooks.sendAgain'),
    icon: 'i-lucide-refresh-cw',
    bulk: true,
    when: row => row.state !== 'waiting' || row.error !== '',
    run: row => $fetch(`/api/admin/deliveries/${row.id}/retry`, { method: 'POST' }),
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
    :describe="row => row.type"
    @retry="refresh"
  >
    <template #type="{ row }">
      <span class="text-highlighted">{{ row.type }}</span>
      <NuxtLink v-if="row.order" :to="`/admin/orders/${row.order.id}`" class="link ms-2">
        {{ orderLabel(row.order) }}
      </NuxtLink>
      <span class="block font-mono text-xs max-md:hidden">{{ row.messageId }}</span>
    </template>
    <template #state="{ row }">
      <AppStatus :status="row.state" />
      <p v-if="row.error" class="mt-1 max-w-sm text-xs wrap-anywhere text-error">
        {{ $t('admin.mail.failure', { attempts: row.attempts, error: row.error }) }}
      </p>
    </template>
  </AdminTable>
</template>
