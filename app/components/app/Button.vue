<script setup lang="ts">
import { useMounted } from '@vueuse/core'

/** A button that runs an action: disabled until hydration, busy while it runs, and with its failure shown. */
const { action } = defineProps<{ action: () => unknown; disabled?: boolean }>()
const mounted = useMounted()
const { run, pending } = useApi(async () => action())
</script>

<template>
  <UButton
    :disabled="disabled || !mounted"
    :aria-busy="pending"
    class="aria-busy:cursor-progress"
    @click="void (pending || run())"
  >
    <template v-if="$slots.default" #default><slot /></template>
  </UButton>
</template>
