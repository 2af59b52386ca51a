<script setup lang="ts">
import { useDropZone } from '@vueuse/core'

const { multiple = false } = defineProps<{
  label: string
  help: string
  accept: string
  multiple?: boolean
  progress?: { name: string; percent: number }
}>()
const emit = defineEmits<{ files: [files: File[]] }>()

const input = useTemplateRef('input')
const take = (files: File[] | null) =>
  files?.length &&
  !input.value?.matches(':disabled') &&
  emit('files', multiple ? files : files.slice(0, 1))
const { isOverDropZone } = useDropZone(useTemplateRef('zone'), take)

function choose() {
  take([...(input.value!.files ?? [])])
  // So that choosing the same file again counts as a change.
  input.value!.value = ''
}
</script>

<template>
  <label
    ref="zone"
    class="flex cursor-pointer flex-col items-center gap-1 rounded-lg border border-dashed border-accented p-6 text-center text-sm outline-primary hover:bg-muted has-focus-visible:outline-2"
    :class="{ 'border-primary bg-primary/5': isOverDropZone }"
  >
    <input
      ref="input"
      type="file"
      :accept
      :multiple
      :aria-label="label"
      class="sr-only"
      @change="choose"
    />
    <Icon name="i-lucide-upload" class="size-5 text-muted" />
    <template v-if="progress">
      <span class="max-w-full truncate">{{ progress.name }}</span>
      <progress
        :value="progress.percent"
        max="100"
        :aria-label="progress.name"
        class="w-48 accent-primary"
      />
    </template>
    <template v-else>
      <span class="font-medium text-highlighted">{{ label }}</span>
      <span class="text-muted">{{ help }}</span>
    </template>
  </label>
</template>
