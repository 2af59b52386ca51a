<script setup lang="ts">
import { HUNDRED_PERCENT } from '#shared/pricing/tax'

const { now, before } = defineProps<{
  label: string
  icon: string
  now: number
  before: number
  format: (value: number) => string
}>()

const { percent } = useFormat()

const growthBadge = computed(() => {
  if (before === 0) return undefined
  const wholePercent = Math.round((100 * (now - before)) / before)
  if (wholePercent === 0) return undefined

  const text = percent((wholePercent * HUNDRED_PERCENT) / 100)
  if (wholePercent < 0) return { label: text, color: 'error' } as const
  return { label: `+${text}`, color: 'success' } as const
})
</script>

<template>
  <UCard variant="subtle" :ui="{ body: 'flex items-start gap-4' }">
    <UAvatar
      :icon
      size="xl"
      class="bg-primary/10 ring ring-primary/25 max-xl:hidden"
      :ui="{ icon: 'text-primary' }"
    />
    <div class="min-w-0">
      <p class="text-sm text-muted">{{ label }}</p>
      <p class="flex flex-wrap items-center gap-x-2">
        <span class="text-2xl font-semibold text-highlighted tabular-nums">{{ format(now) }}</span>
        <UBadge v-if="growthBadge" v-bind="growthBadge" variant="subtle" />
      </p>
      <p class="mt-1 text-xs text-muted">
        {{ $t('admin.dashboard.before', { value: format(before) }) }}
      </p>
    </div>
  </UCard>
</template>
