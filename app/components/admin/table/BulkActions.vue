<script setup lang="ts">
import { LIMITS } from '#shared/limits'

const { count, total = 0 } = defineProps<{
  count: number
  actions: ActionItem[]
  /** How many rows the list has on all its pages, and how to select them. */
  total?: number
  selectAll?: () => Promise<void>
}>()

const { t } = useI18n()

const reachable = computed(() => Math.min(total, LIMITS.selection))
const selectAllLabel = computed(() => {
  const key = total > LIMITS.selection ? 'selectFirst' : 'selectEvery'
  return t(`admin.table.${key}`, { count: reachable.value })
})
</script>

<template>
  <UCard
    class="sticky bottom-4 z-10 shadow-lg ring-accented"
    :ui="{ body: 'flex flex-wrap items-center gap-2 p-2 text-sm sm:p-2' }"
  >
    <div class="ms-2 me-auto flex items-center gap-1">
      <span role="status">{{ $t('admin.table.selected', { count }) }}</span>
      <AppButton
        v-if="selectAll && count < reachable"
        variant="link"
        :label="selectAllLabel"
        :action="selectAll"
      />
    </div>
    <AppButton
      v-for="{ label, icon, color, onSelect } in actions"
      :key="label"
      :label
      :icon
      :color
      variant="outline"
      :action="onSelect"
    />
    <slot />
  </UCard>
</template>
