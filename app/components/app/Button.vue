<script setup lang="ts">
import { useMounted } from '@vueuse/core'

// A button that runs an action: disabled until hydration, busy while it runs, and with its
// failure shown. Its other attributes are those of `<UButton>`.
const { action } = defineProps<{ action: () => unknown; disabled?: boolean }>()

const isMounted = useMounted()
const { run, pending } = useApi(async () => action())

function onClick() {
  if (!pending.value) run()
}
</script>

<template>
  <UButton
    :disabled="disabled || !isMounted"
    :aria-busy="pending"
    class="aria-busy:cursor-progress"
    @click="onClick"
  >
    <template v-if="$slots.default" #default><slot /></template>
  </UButton>
</template>
