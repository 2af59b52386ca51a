<script setup lang="ts">
import { useClipboard } from '@vueuse/core'

const { text } = defineProps<{ text: string; label: string }>()
const { copy, copied } = useClipboard({ source: () => text, legacy: true })
</script>

<template>
  <div class="space-y-2">
    <textarea
      readonly
      :value="text"
      :aria-label="label"
      rows="4"
      class="control h-auto py-2 font-mono text-xs break-all"
    />
    <AppButton
      color="neutral"
      variant="outline"
      :icon="copied ? 'i-lucide-check' : 'i-lucide-copy'"
      :label="copied ? $t('admin.copied') : $t('admin.copy')"
      :action="() => copy()"
    />
  </div>
</template>
