<script setup lang="ts">
import type { StoreInput } from '#shared/schemas/connections'

// The key is never on the screen, only in a file. To go on, the owner has to fetch it from there.
const { store } = defineProps<{ store: Partial<StoreInput>; hasKey: boolean }>()
const typedKey = defineModel<string>()

const { t } = useI18n()
const shop = useShopStore()

function restoreCommand(): string {
  const { endpoint = '', bucket, folder, region } = store
  const origin = endpoint.includes('://') ? endpoint : `https://${endpoint || 'ENDPOINT'}`
  const parts = [origin.replace(/\/+$/, ''), bucket || 'BUCKET', folder]
  const command = `pinecart restore ${parts.filter(Boolean).join('/')}`
  return region ? `${command} --region ${region}` : command
}

/** With comments after `#`, it is also a key file for age, the tool whose format the backups have. */
async function downloadNewKey() {
  const { backupKey } = await $fetch('/api/admin/connections/store/new-key', { method: 'POST' })
  const comments = [t('admin.store.keyFile', { url: shop.info.url }), restoreCommand()]
  const lines = [...comments.map(comment => `# ${comment}`), backupKey]
  downloadText('pinecart-backup-key.txt', `${lines.join('\n')}\n`)
}
</script>

<template>
  <div class="space-y-3 rounded-lg bg-muted p-3 text-sm">
    <p>{{ hasKey ? $t('admin.store.hasKey') : $t('admin.store.keyHelp') }}</p>
    <AppButton
      color="neutral"
      variant="outline"
      icon="i-lucide-download"
      :label="$t('admin.store.newKey')"
      :action="downloadNewKey"
    />
    <FormText
      v-model="typedKey"
      name="backupKey"
      type="password"
      autocomplete="new-password"
      placeholder="AGE-SECRET-KEY-1…"
      :label="$t('admin.store.backupKey')"
      :help="$t('admin.store.pasteKey')"
      :optional="hasKey"
    />
  </div>
</template>
