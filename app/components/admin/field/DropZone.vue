<script setup lang="ts">
const { disabled } = defineProps<{
  label: string
  help: string
  accept: string
  multiple?: boolean
  disabled?: boolean
  /** One line high. */
  compact?: boolean
  progress?: UploadProgress
}>()
const emit = defineEmits<{ files: [files: File[]] }>()

const COMPACT = { base: 'p-0', wrapper: 'flex-row flex-wrap gap-x-3 py-2 *:mt-0' }

function onChosen(chosen?: File | File[] | null) {
  if (!chosen || disabled) return
  emit('files', Array.isArray(chosen) ? chosen : [chosen])
}
</script>

<template>
  <div>
    <!-- Files are sent at once, so its own list stays empty. `reset` lets one be chosen twice. -->
    <UFileUpload
      :model-value="null"
      :label="progress?.name ?? label"
      :description="help"
      :aria-label="label"
      :accept
      :multiple
      :disabled
      reset
      :class="{ 'min-h-36': !compact }"
      :ui="compact ? COMPACT : {}"
      @update:model-value="onChosen"
    />
    <UProgress v-if="progress" :model-value="progress.percent" class="mt-2" />
  </div>
</template>
