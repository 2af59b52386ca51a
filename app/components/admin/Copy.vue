<script setup lang="ts">
import { useClipboard } from '@vueuse/core'

const { text, rows = 4 } = defineProps<{ text: string; label: string; rows?: number }>()

// `legacy` is for shops without HTTPS, where browsers withhold the clipboard API.
const { copy, copied } = useClipboard({ source: () => text, legacy: true })
</script>

<template>
  <div class="space-y-2">
    <UTextarea
      readonly
      :model-value="text"
      :aria-label="label"
      :rows
      :ui="{ base: 'font-mono text-xs break-all' }"
    />
    <AppButton
      color="neutral"
      variant="outline"
      :icon="copied ? 'i-lucide-check' : 'i-lucide-copy'"
      :label="copied ? $t('admin.copied') : $t('admin.copy')"
      :action="copy"
    />
  </div>
</template>
