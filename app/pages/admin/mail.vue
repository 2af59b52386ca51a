<script setup lang="ts">
import { useIntervalFn } from '@vueuse/core'
import { MAIL_STATES } from '#shared/mail'
import { recipientInput } from '#shared/schemas/mail'

definePageMeta({ layout: 'admin', permission: 'mail' })

const { t } = useI18n()
const { time } = useFormat()
const { user } = useAuth()
const shop = useShopStore()
const store = useOutboxStore()
type Row = (typeof store.items)[number]

const { values, edit, editor } = useRecordForm(recipientInput, {
  initial: () => ({ email: user.value?.email ?? '' }),
  submit: store.sendTest,
})
useIntervalFn(
  () =>
    shop.info.sendsMail && store.items.some(mail => mail.state === 'waiting') && store.revision++,
  2000,
)

const columns: Column<Row>[] = [
  {
    key: 'createdAt',
    label: t('admin.when'),
    sort: true,
    wide: true,
    render: row => time(row.createdAt),
  },
  { key: 'to', label: t('admin.mail.to'), sort: true },
  {
    key: 'kind',
    label: t('admin.kind'),
    render: row =>
      `${t(`admin.mail.kinds.${row.kind}`)} ${row.order ? `#${row.order.number}` : ''}`,
  },
  { key: 'state', label: t('admin.status') },
]
const actions: RowAction<Row>[] = [
  {
    label: t('common.retry'),
    icon: 'i-lucide-refresh-cw',
    bulk: true,
    when: row => row.error !== '',
    run: row => store.retry(row.id),
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.mail.title')">
    <template v-if="shop.info.sendsMail" #actions>
      <AppButton icon="i-lucide-send" :label="$t('admin.mail.test')" :action="edit" />
    </template>
    <p v-if="!shop.info.sendsMail" class="rounded-xl bg-warning/10 px-4 py-3 text-sm text-warning">
      {{ $t('admin.mail.off') }}
    </p>
    <AdminTable
      :store
      :columns
      :actions
      :filters="[
        { name: 'state', label: $t('admin.anyStatus'), choices: choices(MAIL_STATES, 'status') },
      ]"
      :describe="row => row.to"
    >
      <template #state="{ row }">
        <AppStatus :status="row.state" />
        <p v-if="row.error" class="mt-1 max-w-sm text-xs text-error">
          {{ $t('admin.mail.failure', { attempts: row.attempts, error: row.error }) }}
        </p>
      </template>
    </AdminTable>
    <AdminEditor :editor :title="$t('admin.mail.test')" :label="$t('admin.mail.send')">
      <FormText v-model="values.email" name="email" type="email" :label="$t('admin.mail.to')" />
    </AdminEditor>
  </AdminPage>
</template>
