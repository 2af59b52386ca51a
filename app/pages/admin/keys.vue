<script setup lang="ts">
import type { ListItem } from '#shared/api'
import { KEY_PERMISSIONS, type KeyPermission } from '#shared/permissions'
import { apiKeyInput, type ApiKeyInput } from '#shared/schemas/api-keys'

definePageMeta({ layout: 'admin', permission: 'keys' })

type KeyRow = ListItem<'/api/admin/keys'>

const { t } = useI18n()
const { time } = useFormat()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/keys', {
  query: pagination.query,
})
pagination.track(data)

const newKey = ref<{ id: number; name: string; key: string }>()

function dismissKey() {
  newKey.value = undefined
}

async function create(body: ApiKeyInput) {
  const { id, key } = await $fetch('/api/admin/keys', { method: 'POST', body })
  newKey.value = { id, name: body.name, key }
}

async function revoke({ id }: KeyRow) {
  await $fetch(`/api/admin/keys/${id}`, { method: 'DELETE' })
  if (newKey.value?.id === id) dismissKey()
}

const { values, edit, editor } = useRecordForm(apiKeyInput, {
  initial: () => ({ name: '', permissions: [] }),
  submit: create,
})

function describePermission(permission: KeyPermission): string {
  return t(`admin.keys.may.${permission.replace(':', '_')}`)
}

const columns: Column<KeyRow>[] = [
  { key: 'name', label: t('admin.name') },
  { key: 'permissions', label: t('admin.keys.permissions'), wide: true },
  { key: 'maker', label: t('admin.keys.maker'), wide: true },
  {
    key: 'lastUsedAt',
    label: t('admin.keys.lastUsed'),
    render: row => (row.lastUsedAt ? time(row.lastUsedAt) : t('admin.keys.never')),
  },
]
const actions: RowAction<KeyRow>[] = [
  {
    label: t('admin.keys.revoke'),
    icon: 'i-lucide-ban',
    confirm: t('admin.keys.confirmRevoke'),
    run: revoke,
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.keys.title')" :intro="$t('admin.keys.intro')">
    <template #actions>
      <AdminReferenceButton />
      <AppButton icon="i-lucide-plus" :label="$t('admin.keys.new')" :action="edit" />
    </template>
    <AdminShownOnce
      v-if="newKey"
      :title="newKey.name"
      :help="$t('admin.keys.shownOnce')"
      :label="$t('admin.keys.key')"
      :text="newKey.key"
      @dismiss="dismissKey"
    />
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :actions
      :describe="row => row.name"
      @retry="refresh"
    >
      <template #name="{ row }">
        <bdi class="font-medium text-highlighted wrap-anywhere">{{ row.name }}</bdi>
        <span class="block font-mono text-xs">…{{ row.ending }}</span>
        <span v-if="row.isLimited" class="block text-xs text-warning">
          {{ $t('admin.keys.limited') }}
        </span>
      </template>
      <template #permissions="{ row }">
        <span class="font-mono text-xs">{{ row.permissions.join(', ') }}</span>
      </template>
    </AdminTable>
    <AdminEditor :editor :title="$t('admin.keys.new')">
      <FormText
        v-model="values.name"
        name="name"
        :label="$t('admin.name')"
        :help="$t('admin.keys.nameHelp')"
      />
      <AdminFieldChecks
        v-model="values.permissions"
        name="permissions"
        :label="$t('admin.keys.permissions')"
        :names="KEY_PERMISSIONS"
        :describe="describePermission"
      />
    </AdminEditor>
  </AdminPage>
</template>
