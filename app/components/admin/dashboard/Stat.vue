<script setup lang="ts">
const { now, before } = defineProps<{
  label: string
  now: number
  before: number
  format: (value: number) => string
}>()
const { percent } = useFormat()
const growth = computed(() => (before ? Math.round((100 * (now - before)) / before) : undefined))
</script>

<template>
  <div class="panel sm:p-5">
    <p class="text-sm text-muted">{{ label }}</p>
    <p
      class="mt-1 flex flex-wrap items-baseline gap-x-2 text-2xl font-semibold text-highlighted tabular-nums"
    >
      {{ format(now) }}
      <span
        v-if="growth"
        class="text-sm font-medium"
        :class="growth > 0 ? 'text-success' : 'text-error'"
      >
        {{ growth > 0 ? '+' : '' }}{{ percent(growth * 1000) }}
      </span>
    </p>
    <p class="mt-1 text-xs text-muted">
      {{ $t('admin.dashboard.before', { value: format(before) }) }}
    </p>
  </div>
</template>
