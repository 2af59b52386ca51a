<script setup lang="ts">
import { useMouseInElement } from '@vueuse/core'

const zoomed = ref(false)
const { elementX, elementY, elementWidth, elementHeight, isOutside } = useMouseInElement(
  useTemplateRef('frame'),
  { handleOutside: false },
)

// The point under the pointer stays where it is. From the keyboard there is none, so the middle does.
const origin = computed(() =>
  isOutside.value
    ? 'center'
    : `${(100 * elementX.value) / elementWidth.value}% ${(100 * elementY.value) / elementHeight.value}%`,
)

defineSlots<{ default: (props: { zoomed: boolean }) => unknown }>()
</script>

<template>
  <div ref="frame" class="relative overflow-hidden rounded-2xl" @mouseleave="zoomed = false">
    <div
      :class="zoomed ? 'scale-250 cursor-zoom-out' : 'cursor-zoom-in'"
      :style="zoomed ? { transformOrigin: origin } : undefined"
      @click="zoomed = !zoomed"
    >
      <slot :zoomed />
    </div>
    <button
      type="button"
      class="icon-button absolute end-3 bottom-3 bg-default text-base"
      :aria-label="$t('product.zoom')"
      :aria-pressed="zoomed"
      @click="zoomed = !zoomed"
    >
      <Icon :name="zoomed ? 'i-lucide-zoom-out' : 'i-lucide-zoom-in'" />
    </button>
  </div>
</template>
