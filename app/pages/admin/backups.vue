<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'backups' })

const { t } = useI18n()
const { time } = useFormat()
const store = useBackupsStore()
type Row = (typeof store.items)[number]

const columns: Column<Row>[] = [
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
    render: row => `${Math.max(0.1, row.size / 1024 / 1024).toFixed(1)} MB`,
  },
  {
    key: 'id',
    label: t('admin.backups.file'),
    render: row =>
      h(
        'a',
        { href: `/api/admin/backups/${row.id}`, download: '', class: 'link' },
        t('admin.backups.download'),
      ),
  },
]
const actions: RowAction<Row>[] = [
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
    <AdminTable :store :columns :actions :searchable="false" :describe="row => time(row.at)" />
  </AdminPage>
</template>
