<script setup lang="ts">
import { useTimeoutPoll } from '@vueuse/core'
import type { GetResponse } from '#shared/api'
import { storeInput, type StoreInput } from '#shared/schemas/connections'

const NEW_STORE: StoreInput = {
  endpoint: '',
  region: '',
  bucket: '',
  folder: 'pinecart',
  accessKeyId: '',
  secretAccessKey: '',
  backupKey: '',
}
const POLL_INTERVAL_MS = 2000

const { status } = defineProps<{ status: GetResponse<'/api/admin/connections/store'> }>()
const emit = defineEmits<{ outdated: [] }>()

const { t } = useI18n()
const { time } = useFormat()
const confirm = useConfirm()

const form = useForm(storeInput, {
  initial: () => ({ ...NEW_STORE, ...status.stored }),
  leaveWarning: () => t('form.leave'),
  async submit(body) {
    await $fetch('/api/admin/connections/store', { method: 'PUT', body })
    await refreshNuxtData()
    await nextTick()
  },
})
const { values } = form

function reloadWhileUnderWay() {
  if (status.isUnderWay) emit('outdated')
}
useTimeoutPoll(reloadWhileUnderWay, POLL_INTERVAL_MS)

function backUp() {
  return $fetch('/api/admin/connections/store/backup', { method: 'POST' }).finally(refreshNuxtData)
}

async function remove() {
  const confirmed = await confirm(t('admin.connections.remove'), t('admin.store.removeHelp'))
  if (!confirmed) return

  await $fetch('/api/admin/connections/store', { method: 'DELETE' })
  await refreshNuxtData()
  await nextTick()
  form.reset()
}

const progress = computed(() => {
  if (status.isUnderWay) return t('admin.store.underWay')
  if (!status.verifiedAt) return ''
  return t('admin.store.verified', {
    time: time(status.verifiedAt),
    size: formatSize(status.size ?? 0),
  })
})
</script>

<template>
  <AdminPanel :title="$t('admin.store.title')">
    <template #actions>
      <AdminConnectionState :is-on="status.stored !== null" :is-failing="status.error !== null" />
    </template>

    <UAlert
      v-if="status.error"
      color="error"
      variant="subtle"
      icon="i-lucide-triangle-alert"
      :title="$t('admin.store.failing')"
      :description="status.error"
      class="wrap-anywhere"
    />
    <p role="status" class="text-sm font-medium text-highlighted empty:hidden">{{ progress }}</p>

    <AppForm :form :label="$t('admin.connections.tryAndSave')">
      <p class="text-sm text-muted">{{ $t('admin.store.help') }}</p>
      <FormText
        v-model="values.endpoint"
        name="endpoint"
        placeholder="https://s3.example.com"
        :label="$t('admin.store.endpoint')"
      />
      <div class="grid grid-cols-1 gap-4 sm:grid-cols-3">
        <FormText v-model="values.bucket" name="bucket" :label="$t('admin.store.bucket')" />
        <FormText
          v-model="values.folder"
          name="folder"
          :label="$t('admin.store.folder')"
          optional
        />
        <FormText
          v-model="values.region"
          name="region"
          :label="$t('admin.store.region')"
          optional
        />
      </div>
      <div class="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <FormText
          v-model="values.accessKeyId"
          name="accessKeyId"
          autocomplete="off"
          :label="$t('admin.store.accessKeyId')"
        />
        <FormText
          v-model="values.secretAccessKey"
          name="secretAccessKey"
          type="password"
          autocomplete="new-password"
          :label="$t('admin.store.secretAccessKey')"
          :help="status.stored ? $t('admin.connections.keepStored') : undefined"
        />
      </div>
      <AdminConnectionBackupKey
        v-model="values.backupKey"
        :store="values"
        :has-key="status.stored !== null"
      />

      <template v-if="status.stored" #actions>
        <AppButton
          color="neutral"
          variant="outline"
          size="lg"
          :label="$t('admin.backups.new')"
          :action="backUp"
        />
        <AppButton
          color="error"
          variant="ghost"
          size="lg"
          :label="$t('admin.connections.remove')"
          :action="remove"
        />
      </template>
    </AppForm>
  </AdminPanel>
</template>
