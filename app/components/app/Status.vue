<script setup lang="ts">
const TONES = {
  'bg-success/10 text-success': ['paid', 'shipped', 'active', 'sent'],
  'bg-warning/10 text-warning': ['unpaid', 'early', 'waiting'],
  'bg-info/10 text-info': ['open', 'partly_refunded'],
  'bg-error/10 text-error': ['failed'],
}

const { status } = defineProps<{ status: string }>()
const tone = computed(
  () =>
    Object.entries(TONES).find(([, statuses]) => statuses.includes(status))?.[0] ??
    'bg-elevated text-muted',
)
</script>

<template>
  <span
    class="inline-block rounded-full px-2.5 py-0.5 text-xs font-medium whitespace-nowrap"
    :class="tone"
  >
    {{ $t(`status.${status}`) }}
  </span>
</template>
