<script setup lang="ts">
import { ACTIVITY_KINDS } from '#shared/activity'

definePageMeta({ layout: 'admin', permission: 'activity' })

const { t } = useI18n()
const { time } = useFormat()
const store = useActivityStore()
type Row = (typeof store.items)[number]

const columns: Column<Row>[] = [
  { key: 'at', label: t('admin.when'), sort: true, render: row => time(row.at) },
  { key: 'actor', label: t('admin.who') },
  {
    key: 'verb',
    label: t('admin.activity.what'),
    render: row =>
      `${t(`admin.activity.kinds.${row.kind}`)}: ${t(`admin.activity.verbs.${row.verb}`)}`,
  },
  { key: 'label', label: t('admin.name') },
  {
    key: 'changes',
    label: t('admin.activity.changes'),
    wide: true,
    render: row => h('span', { class: 'text-muted' }, row.changes.join(', ')),
  },
]
const filters = [
  {
    name: 'kind',
    label: t('admin.anyKind'),
    choices: choices(ACTIVITY_KINDS, 'admin.activity.kinds'),
  },
]
const hasPage = (row: Row) =>
  ['product', 'order', 'user'].includes(row.kind) && row.verb !== 'deleted'
</script>

<template>
  <AdminPage :title="$t('admin.activity.title')">
    <AdminTable :store :columns :filters :describe="row => row.label">
      <template #label="{ row }">
        <NuxtLink v-if="hasPage(row)" :to="`/admin/${row.kind}s/${row.subjectId}`" class="row-link">
          {{ row.label }}
        </NuxtLink>
        <bdi v-else>{{ row.label }}</bdi>
      </template>
    </AdminTable>
  </AdminPage>
</template>
