<script setup lang="ts">
import { useWindowScroll } from '@vueuse/core'

// Throttled, and removed with the component.
const { y } = useWindowScroll({ throttle: 200, behavior: 'auto' })

function goUp() {
  y.value = 0
  document.querySelector<HTMLElement>('header a')?.focus()
}
</script>

<template>
  <button v-if="y > 1200" type="button" class="icon-button fixed end-4 bottom-20 z-10 border border-default bg-default shadow-md print:hidden" :aria-label="$t('nav.top')" @click="goUp">
    <UIcon name="i-lucide-arrow-up" />
  </button>
</template>
