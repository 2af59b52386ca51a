<script setup lang="ts">
import { ACTIVITY_KINDS } from '#shared/activity'
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'activity' })

type ActivityRow = ListItem<'/api/admin/activity'>

const KINDS_WITH_PAGES = ['product', 'order', 'user', 'customer']

const { t } = useI18n()
const { time } = useFormat()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/activity', {
  query: pagination.query,
})
pagination.track(data)

function describeAction({ kind, verb }: ActivityRow): string {
  return `${t(`admin.activity.kinds.${kind}`)}: ${t(`admin.activity.verbs.${verb}`)}`
}

function hasPage({ kind, verb, label }: ActivityRow): boolean {
  return KINDS_WITH_PAGES.includes(kind) && verb !== 'deleted' && label !== ''
}

const columns: Column<ActivityRow>[] = [
  { key: 'at', label: t('admin.when'), sort: true, render: row => time(row.at) },
  { key: 'actor', label: t('admin.who'), render: row => row.actor || t('admin.activity.erased') },
  { key: 'verb', label: t('admin.activity.what'), render: describeAction },
  { key: 'label', label: t('admin.name') },
  {
    key: 'changes',
    label: t('admin.activity.changes'),
    wide: true,
    render: row => h('span', { class: 'text-muted' }, row.changes.join(', ')),
  },
]

const filters: Filter[] = [
  {
    name: 'kind',
    label: t('admin.anyKind'),
    choices: choices(ACTIVITY_KINDS, 'admin.activity.kinds'),
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.activity.title')">
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :filters
      :describe="row => row.label"
      @retry="refresh"
    >
      <template #label="{ row }">
        <NuxtLink v-if="hasPage(row)" :to="`/admin/${row.kind}s/${row.subjectId}`" class="row-link">
          {{ row.label }}
        </NuxtLink>
        <bdi v-else>{{ row.label }}</bdi>
      </template>
    </AdminTable>
  </AdminPage>
</template>
