<script setup lang="ts">
import { useEventListener, useThrottleFn } from '@vueuse/core'

const FAR_DOWN_PX = 1200
const THROTTLE_MS = 200

const isFarDown = ref(false)

function measure() {
  isFarDown.value = window.scrollY > FAR_DOWN_PX
}

// The last position counts too. The listener goes with the component.
const includeLastCall = true
const onScroll = useThrottleFn(measure, THROTTLE_MS, includeLastCall)
useEventListener('scroll', onScroll, { passive: true })

function goToTop() {
  window.scrollTo({ top: 0 })
  document.querySelector<HTMLElement>('header a[href="/"]')?.focus()
}
</script>

<template>
  <button
    v-if="isFarDown"
    type="button"
    class="icon-button fixed end-4 bottom-20 z-10 border border-default bg-default shadow-md"
    :aria-label="$t('nav.top')"
    @click="goToTop"
  >
    <Icon name="i-lucide-arrow-up" />
  </button>
</template>
