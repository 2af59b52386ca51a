<script setup lang="ts">
import { useTimeoutPoll } from '@vueuse/core'
import { MAIL_STATES } from '#shared/mail'
import { recipientInput } from '#shared/schemas/mail'
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'mail' })

type MailRow = ListItem<'/api/admin/mail'>

const POLL_INTERVAL_MS = 2000

const { t } = useI18n()
const { time } = useFormat()
const { user } = useAuth()
const shop = useShopStore()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/mail', {
  query: pagination.query,
})
pagination.track(data)

function send(mail: MailRow) {
  return $fetch(`/api/admin/mail/${mail.id}/retry`, { method: 'POST' })
}

const { values, edit, editor } = useRecordForm(recipientInput, {
  initial: () => ({ email: user.value?.email ?? '' }),
  submit: body => $fetch('/api/admin/mail', { method: 'POST', body }),
})

async function reloadWhileSending() {
  const isAnyWaiting = data.value?.items.some(mail => mail.state === 'waiting')
  if (shop.info.sendsMail && isAnyWaiting) await refresh()
}
useTimeoutPoll(reloadWhileSending, POLL_INTERVAL_MS)

const openedId = ref<number>()

function open(mail: MailRow) {
  openedId.value = mail.id
}

function close() {
  openedId.value = undefined
}

function describeKind({ kind, order }: MailRow): string {
  const name = t(`admin.mail.kinds.${kind}`)
  return order ? `${name} #${order.number}` : name
}

const columns: Column<MailRow>[] = [
  {
    key: 'createdAt',
    label: t('admin.when'),
    sort: true,
    wide: true,
    render: row => time(row.createdAt),
  },
  { key: 'to', label: t('admin.mail.to'), sort: true },
  { key: 'kind', label: t('admin.kind') },
  { key: 'state', label: t('admin.status') },
]
const filters: Filter[] = [
  {
    name: 'state',
    label: t('admin.table.all'),
    choices: choices(MAIL_STATES, 'status'),
    tabs: true,
  },
]
const actions: RowAction<MailRow>[] = [
  {
    label: t('common.retry'),
    icon: 'i-lucide-refresh-cw',
    bulk: true,
    when: row => row.error !== '' && row.state !== 'held',
    run: send,
  },
  {
    label: t('admin.mail.send'),
    icon: 'i-lucide-send',
    bulk: true,
    when: row => row.state === 'held' && shop.info.sendsMail,
    run: send,
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.mail.title')">
    <template v-if="shop.info.sendsMail" #actions>
      <AppButton icon="i-lucide-send" :label="$t('admin.mail.test')" :action="edit" />
    </template>
    <UAlert
      v-if="!shop.info.sendsMail"
      color="warning"
      variant="subtle"
      icon="i-lucide-triangle-alert"
      :title="$t('admin.mail.off')"
      :actions="[{ label: $t('admin.dashboard.mailOff'), to: '/admin/connections' }]"
    />
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :actions
      :filters
      :describe="row => row.to"
      @retry="refresh"
    >
      <template #kind="{ row }">
        <button type="button" class="link text-start" @click="open(row)">
          {{ describeKind(row) }}
        </button>
      </template>
      <template #state="{ row }">
        <AppStatus :status="row.state" />
        <p v-if="row.state === 'held'" class="mt-1 max-w-sm text-xs text-muted">
          {{ $t('admin.mail.heldHelp') }}
        </p>
        <p v-if="row.error" class="mt-1 max-w-sm text-xs text-error">
          {{ $t('admin.mail.failure', { attempts: row.attempts, error: row.error }) }}
        </p>
      </template>
    </AdminTable>
    <AdminMailPreview v-if="openedId" :id="openedId" @close="close" />
    <AdminEditor :editor :title="$t('admin.mail.test')" :label="$t('admin.mail.send')">
      <FormText v-model="values.email" name="email" type="email" :label="$t('admin.mail.to')" />
    </AdminEditor>
  </AdminPage>
</template>
