<script setup lang="ts">
import { useEventListener, useThrottleFn } from '@vueuse/core'

const far = ref(false)
// At most five times a second, the last position included. The listener goes with the component.
useEventListener(
  'scroll',
  useThrottleFn(() => (far.value = window.scrollY > 1200), 200, true),
  { passive: true },
)

function goUp() {
  window.scrollTo({ top: 0 })
  document.querySelector<HTMLElement>('header a')?.focus()
}
</script>

<template>
  <button
    v-if="far"
    type="button"
    class="icon-button fixed end-4 bottom-20 z-10 border border-default bg-default shadow-md print:hidden"
    :aria-label="$t('nav.top')"
    @click="goUp"
  >
    <Icon name="i-lucide-arrow-up" />
  </button>
</template>
