<script setup lang="ts">
import { useVirtualList } from '@vueuse/core'

const { lines } = defineProps<{ lines: { row: number; kind: string; text: string }[] }>()

const ROW_HEIGHT = 52
const TONES: Record<string, string> = {
  error: 'text-error',
  warning: 'text-warning',
  create: 'text-success',
  update: 'text-info',
}

const ofKind = (kind: string) => (kind === 'all' ? lines : lines.filter(line => line.kind === kind))
const counts = computed(() => ({
  all: lines.length,
  warning: ofKind('warning').length,
  error: ofKind('error').length,
}))
const filter = ref<string>('all')

// A file may have a hundred thousand lines. Only those in view are in the page.
const { list, containerProps, wrapperProps, scrollTo } = useVirtualList(
  computed(() => ofKind(filter.value)),
  { itemHeight: ROW_HEIGHT },
)
watch(filter, () => scrollTo(0))
watch(
  () => counts.value.error,
  errors => (filter.value = errors ? 'error' : 'all'),
  { immediate: true },
)
</script>

<template>
  <div class="segments flex-wrap">
    <button
      v-for="(count, kind) in counts"
      :key="kind"
      type="button"
      :aria-pressed="filter === kind"
      @click="filter = kind"
    >
      {{ $t(`admin.import.show.${kind}`, { count }) }}
    </button>
  </div>
  <div
    v-bind="containerProps"
    tabindex="0"
    role="region"
    :aria-label="$t('admin.import.preview')"
    class="h-80 rounded-lg border border-default text-sm"
  >
    <ul v-bind="wrapperProps">
      <li
        v-for="{ index, data: { row, kind, text } } in list"
        :key="index"
        :style="{ height: `${ROW_HEIGHT}px` }"
        class="flex min-w-3xl items-center gap-3 border-b border-default px-3"
      >
        <span class="w-20 shrink-0 text-muted tabular-nums">
          {{ row ? $t('admin.import.row', { row }) : '' }}
        </span>
        <span class="w-24 shrink-0 font-medium" :class="TONES[kind]">
          {{ $t(`admin.import.kinds.${kind}`) }}
        </span>
        <bdi class="line-clamp-2" :title="text">{{ text }}</bdi>
      </li>
    </ul>
  </div>
</template>
