<script setup lang="ts">
const { isOn, isFailing } = defineProps<{ isOn: boolean; isFailing?: boolean }>()

const COLORS = { on: 'success', off: 'neutral', failing: 'error' } as const

const state = computed(() => {
  if (isFailing) return 'failing'
  return isOn ? 'on' : 'off'
})
</script>

<template>
  <UBadge
    :color="COLORS[state]"
    variant="subtle"
    :label="$t(`admin.connections.states.${state}`)"
  />
</template>
