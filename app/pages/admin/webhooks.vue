<script setup lang="ts">
import { useTimeoutPoll } from '@vueuse/core'
import type { ListItem } from '#shared/api'
import { webhookInput, type WebhookInput } from '#shared/schemas/webhooks'
import { EVENT_TYPES, type EventType } from '#shared/webhooks'

definePageMeta({ layout: 'admin', permission: 'connections' })

type WebhookRow = ListItem<'/api/admin/webhooks'>

const POLL_INTERVAL_MS = 2000

const { t } = useI18n()
const { data, error } = await useFetch('/api/admin/webhooks')
const webhooks = required(data, error)

const newSecret = ref<{ url: string; secret: string }>()

function showSecret(url: string, secret: string) {
  newSecret.value = { url, secret }
}

function dismissSecret() {
  newSecret.value = undefined
}

async function save(body: WebhookInput, webhook?: WebhookRow) {
  if (webhook) {
    await $fetch(`/api/admin/webhooks/${webhook.id}`, { method: 'PUT', body })
  } else {
    const { secret } = await $fetch('/api/admin/webhooks', { method: 'POST', body })
    showSecret(body.url, secret)
  }
}

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(webhookInput, {
  initial: (webhook?: WebhookRow) => ({
    version: webhook?.version,
    url: webhook?.url ?? '',
    events: webhook?.events ?? [],
    active: webhook?.active ?? true,
  }),
  submit: save,
  rows: () => webhooks.value.items,
})

function describeEvent(type: EventType): string {
  return t(`admin.webhooks.types.${type.replace('.', '_')}`)
}

async function reloadWhileSending() {
  const isSending = webhooks.value.items.some(
    ({ active, isHeld, waiting }) => active && !isHeld && waiting > 0,
  )
  if (isSending) await refreshNuxtData()
}
useTimeoutPoll(reloadWhileSending, POLL_INTERVAL_MS)
</script>

<template>
  <AdminPage :title="$t('admin.webhooks.title')" :intro="$t('admin.webhooks.intro')">
    <template #actions>
      <AdminReferenceButton />
      <AppButton icon="i-lucide-plus" :label="$t('admin.webhooks.new')" :action="edit" />
    </template>
    <AdminShownOnce
      v-if="newSecret"
      :title="$t('admin.webhooks.secret')"
      :help="$t('admin.webhooks.shownOnce', { url: newSecret.url })"
      :label="$t('admin.webhooks.secret')"
      :text="newSecret.secret"
      class="wrap-anywhere"
      @dismiss="dismissSecret"
    />

    <p v-if="webhooks.total === 0" class="py-16 text-center text-muted">
      {{ $t('admin.webhooks.none') }}
    </p>
    <template v-else>
      <div class="grid grid-cols-1 items-start gap-4 xl:grid-cols-2">
        <AdminWebhookCard
          v-for="webhook in webhooks.items"
          :key="webhook.id"
          :webhook
          @edit="edit(webhook)"
          @secret="secret => showSecret(webhook.url, secret)"
        />
      </div>
      <h2 class="heading">{{ $t('admin.webhooks.deliveries') }}</h2>
      <AdminWebhookDeliveries :webhooks="webhooks.items" />
    </template>

    <AdminEditor :editor :title="editedRow ? $t('admin.edit') : $t('admin.webhooks.new')">
      <FormText
        v-model="values.url"
        name="url"
        type="url"
        label="URL"
        placeholder="https://example.com/pinecart"
      />
      <AdminFieldChecks
        v-model="values.events"
        name="events"
        :label="$t('admin.webhooks.events')"
        :names="EVENT_TYPES"
        :describe="describeEvent"
      />
      <FormCheck
        v-if="editedRow"
        v-model="values.active"
        :label="$t('status.active')"
        :description="$t('admin.webhooks.activeHelp')"
      />
    </AdminEditor>
  </AdminPage>
</template>
