<script setup lang="ts">
const { color = 'warning' } = defineProps<{
  color?: 'warning' | 'error' | 'neutral'
  icon: string
  title: string
  /** What staff who may change orders can do about it. */
  actions: { label: string; action: () => Promise<unknown> }[]
}>()

function runAndRefresh(action: () => Promise<unknown>) {
  return action().finally(refreshNuxtData)
}
</script>

<template>
  <UAlert :color :icon :title variant="subtle">
    <template #actions>
      <div v-can="'orders:write'" class="flex flex-wrap gap-2">
        <AppButton
          v-for="{ label, action } in actions"
          :key="label"
          color="neutral"
          variant="outline"
          :label
          :action="() => runAndRefresh(action)"
        />
      </div>
    </template>
  </UAlert>
</template>
