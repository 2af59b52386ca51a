<script setup lang="ts">
import type { ListItem } from '#shared/api'

const { webhook } = defineProps<{ webhook: ListItem<'/api/admin/webhooks'> }>()
const emit = defineEmits<{ edit: []; secret: [secret: string] }>()

const { t } = useI18n()
const confirm = useConfirm()

const host = computed(() => new URL(webhook.url).host)

const status = computed(() => {
  if (!webhook.active) return 'inactive'
  if (webhook.isHeld) return 'held'
  return webhook.error ? 'retrying' : 'active'
})

function sendTest() {
  return $fetch(`/api/admin/webhooks/${webhook.id}/test`, { method: 'POST' }).finally(
    refreshNuxtData,
  )
}

async function changeSecret() {
  const confirmed = await confirm(
    t('admin.webhooks.changeSecret'),
    t('admin.webhooks.changeSecretHelp'),
  )
  if (!confirmed) return

  const { secret } = await $fetch(`/api/admin/webhooks/${webhook.id}/secret`, { method: 'POST' })
  emit('secret', secret)
}

async function remove() {
  const title = `${t('common.delete')}: ${host.value}`
  const confirmed = await confirm(title, t('admin.webhooks.confirmDelete'), t('common.delete'))
  if (!confirmed) return

  await $fetch(`/api/admin/webhooks/${webhook.id}`, { method: 'DELETE' }).finally(refreshNuxtData)
}

const OUTLINE = { color: 'neutral', variant: 'outline', size: 'sm' } as const
</script>

<template>
  <AdminPanel :title="host" class="text-sm wrap-anywhere">
    <template #actions><AppStatus :status /></template>
    <p class="text-highlighted">{{ webhook.url }}</p>
    <p class="font-mono text-xs text-muted">{{ webhook.events.join(', ') }}</p>
    <p v-if="webhook.error" class="text-error">{{ webhook.error }}</p>
    <p v-if="webhook.waiting" class="text-muted">
      {{ $t('admin.webhooks.waiting', { count: webhook.waiting }) }}
    </p>
    <div class="flex flex-wrap gap-2">
      <AppButton
        v-bind="OUTLINE"
        icon="i-lucide-send"
        :label="$t('admin.mail.test')"
        :action="sendTest"
      />
      <AppButton
        v-bind="OUTLINE"
        icon="i-lucide-pencil"
        :label="$t('admin.edit')"
        :action="() => emit('edit')"
      />
      <AppButton
        v-bind="OUTLINE"
        icon="i-lucide-key-round"
        :label="$t('admin.webhooks.changeSecret')"
        :action="changeSecret"
      />
      <AppButton
        color="error"
        variant="ghost"
        size="sm"
        :label="$t('common.delete')"
        :action="remove"
      />
    </div>
  </AdminPanel>
</template>
