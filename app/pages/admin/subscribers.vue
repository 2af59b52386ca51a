<script setup lang="ts">
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'customers:read' })

type SubscriberRow = ListItem<'/api/admin/subscribers'>

const { t } = useI18n()
const { time } = useFormat()
const { can } = useAuth()
const shop = useShopStore()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/subscribers', {
  query: pagination.query,
})
pagination.track(data)

const columns: Column<SubscriberRow>[] = [
  { key: 'email', label: t('auth.email') },
  { key: 'confirmedAt', label: t('admin.when'), render: row => time(row.confirmedAt!) },
  { key: 'wording', label: t('admin.newsletter.consent'), wide: true },
]

const actions: RowAction<SubscriberRow>[] = [
  {
    label: t('admin.newsletter.takeOff'),
    icon: 'i-lucide-mail-x',
    permission: 'orders:write',
    bulk: true,
    confirm: t('admin.newsletter.takeOffHelp'),
    run: ({ id }) => $fetch(`/api/admin/subscribers/${id}/leave`, { method: 'POST' }),
  },
  {
    label: t('common.delete'),
    icon: 'i-lucide-trash-2',
    permission: 'users',
    confirm: t('admin.newsletter.eraseHelp'),
    run: ({ id }) => $fetch(`/api/admin/subscribers/${id}`, { method: 'DELETE' }),
  },
]

const toSettings = can('settings')
  ? [{ label: t('admin.settings.title'), to: '/admin/settings#shop' }]
  : []
</script>

<template>
  <AdminPage :title="$t('newsletter.title')" :intro="$t('admin.newsletter.intro')">
    <template #actions><AdminExportButton path="/api/admin/export/subscribers" /></template>
    <UAlert
      v-if="!shop.info.offersNewsletter"
      color="neutral"
      variant="subtle"
      :title="shop.info.sendsMail ? $t('admin.newsletter.off') : $t('admin.newsletter.noMail')"
      :actions="shop.info.sendsMail ? toSettings : []"
    />
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :actions
      :describe="row => row.email"
      @retry="refresh"
    >
      <template #wording="{ row }">
        {{ $t(`admin.newsletter.sources.${row.source}`) }}
        <bdi class="block text-xs text-muted">{{ row.wording }}</bdi>
      </template>
    </AdminTable>
  </AdminPage>
</template>
