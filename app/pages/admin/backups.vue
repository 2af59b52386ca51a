<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'backups' })

const { t } = useI18n()
const { time } = useFormat()
const store = useBackupsStore()

function formatSize({ size }: BackupRow): string {
  const megabytes = Math.max(0.1, size / 1024 / 1024)
  return `${megabytes.toFixed(1)} MB`
}

const columns: Column<BackupRow>[] = [
  { key: 'at', label: t('admin.when'), render: row => time(row.at) },
  {
    key: 'kind',
    label: t('admin.kind'),
    wide: true,
    render: row => t(`admin.backups.kinds.${row.kind}`),
  },
  { key: 'size', label: t('admin.backups.size'), numeric: true, render: formatSize },
  { key: 'id', label: t('admin.backups.file') },
]

const actions: RowAction<BackupRow>[] = [
  {
    label: t('common.delete'),
    icon: 'i-lucide-trash-2',
    bulk: true,
    confirm: t('admin.forGood'),
    run: row => store.remove(row.id),
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.backups.title')" :intro="$t('admin.backups.intro')">
    <template #actions>
      <AppButton
        icon="i-lucide-database-backup"
        :label="$t('admin.backups.new')"
        :action="store.create"
      />
    </template>
    <AdminTable :store :columns :actions :searchable="false" :describe="row => time(row.at)">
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
