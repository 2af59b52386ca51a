<script setup lang="ts">
import type { BadgeProps } from '@nuxt/ui'
import { useVirtualList } from '@vueuse/core'

export interface ImportLine {
  row: number
  kind: string
  text: string
}

const ROW_HEIGHT = 52
const COLORS: Record<string, BadgeProps['color']> = {
  error: 'error',
  warning: 'warning',
  create: 'success',
  update: 'info',
}

const { lines } = defineProps<{ lines: ImportLine[] }>()

// A file may have a hundred thousand lines. Only those in view are in the page.
const allLines = computed(() => lines)
const { list, containerProps, wrapperProps } = useVirtualList(allLines, { itemHeight: ROW_HEIGHT })
</script>

<template>
  <div
    v-bind="containerProps"
    tabindex="0"
    role="region"
    :aria-label="$t('admin.import.preview')"
    class="h-80 rounded-lg border border-default text-sm"
  >
    <ul v-bind="wrapperProps">
      <li
        v-for="{ index, data: line } in list"
        :key="index"
        :style="{ height: `${ROW_HEIGHT}px` }"
        class="flex min-w-3xl items-center gap-3 border-b border-default px-3"
      >
        <span class="w-20 shrink-0 text-muted tabular-nums">
          {{ line.row ? $t('admin.import.row', { row: line.row }) : '' }}
        </span>
        <span class="w-28 shrink-0">
          <UBadge
            :color="COLORS[line.kind] ?? 'neutral'"
            variant="subtle"
            :label="$t(`admin.import.kinds.${line.kind}`)"
          />
        </span>
        <bdi class="line-clamp-2" :title="line.text">{{ line.text }}</bdi>
      </li>
    </ul>
  </div>
</template>
