<script setup lang="ts">
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'backups' })

type BackupRow = ListItem<'/api/admin/backups'>

const { t } = useI18n()
const { time } = useFormat()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/backups', {
  query: pagination.query,
})
pagination.track(data)

async function backUp() {
  await $fetch('/api/admin/backups', { method: 'POST' })
  await refresh()
}

const columns: Column<BackupRow>[] = [
  { key: 'at', label: t('admin.when'), render: row => time(row.at) },
  {
    key: 'kind',
    label: t('admin.kind'),
    wide: true,
    render: row => t(`admin.backups.kinds.${row.kind}`),
  },
  {
    key: 'size',
    label: t('admin.backups.size'),
    numeric: true,
    render: row => formatSize(row.size),
  },
  { key: 'id', label: t('admin.backups.file') },
]

const actions: RowAction<BackupRow>[] = [
  {
    label: t('common.delete'),
    icon: 'i-lucide-trash-2',
    bulk: true,
    confirm: t('admin.forGood'),
    run: row => $fetch(`/api/admin/backups/${row.id}`, { method: 'DELETE' }),
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.backups.title')" :intro="$t('admin.backups.intro')">
    <template #actions>
      <UButton
        to="/admin/connections#store"
        color="neutral"
        variant="outline"
        icon="i-lucide-cloud-upload"
        :label="$t('admin.store.title')"
      />
      <AppButton
        icon="i-lucide-database-backup"
        :label="$t('admin.backups.new')"
        :action="backUp"
      />
    </template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :actions
      :searchable="false"
      :describe="row => time(row.at)"
      @retry="refresh"
    >
      <template #id="{ row }">
        <AppDownload
          :url="`/api/admin/backups/${row.id}`"
          size="sm"
          :label="$t('admin.backups.download')"
        />
      </template>
    </AdminTable>
  </AdminPage>
</template>
