<script setup lang="ts">
import { useMouseInElement } from '@vueuse/core'

defineSlots<{ default: (props: { zoomed: boolean }) => unknown }>()

const zoomed = ref(false)
const frame = useTemplateRef('frame')
const mouse = reactive(useMouseInElement(frame, { handleOutside: false }))

// The point under the pointer stays where it is. From the keyboard there is none, so the middle
// does.
const zoomStyle = computed(() => {
  if (!zoomed.value || mouse.isOutside) return undefined
  const x = (100 * mouse.elementX) / mouse.elementWidth
  const y = (100 * mouse.elementY) / mouse.elementHeight
  return { transformOrigin: `${x}% ${y}%` }
})

function toggle() {
  zoomed.value = !zoomed.value
}
</script>

<template>
  <div ref="frame" class="relative overflow-hidden rounded-2xl" @mouseleave="zoomed = false">
    <div
      :class="zoomed ? 'scale-250 cursor-zoom-out' : 'cursor-zoom-in'"
      :style="zoomStyle"
      @click="toggle"
    >
      <slot :zoomed />
    </div>
    <button
      type="button"
      class="icon-button absolute end-3 bottom-3 bg-default text-base"
      :aria-label="$t('product.zoom')"
      :aria-pressed="zoomed"
      @click="toggle"
    >
      <Icon :name="zoomed ? 'i-lucide-zoom-out' : 'i-lucide-zoom-in'" />
    </button>
  </div>
</template>
