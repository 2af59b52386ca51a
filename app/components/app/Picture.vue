<script setup lang="ts">
import { pictureSrcset } from '#shared/pictures'

const { src, alt = '', sizes = '160px', eager = false } = defineProps<{ src?: string | null, alt?: string, sizes?: string, eager?: boolean }>()

const image = useTemplateRef('image')
const broken = ref<string | null>()
const markBroken = () => broken.value = src

// A picture can fail before hydration has attached the listener.
onMounted(() => image.value?.complete && !image.value.naturalWidth && markBroken())
</script>

<template>
  <span class="picture">
    <img
      v-if="src && src !== broken"
      ref="image"
      :loading="eager ? 'eager' : 'lazy'"
      :fetchpriority="eager ? 'high' : undefined"
      :sizes
      :srcset="pictureSrcset(src)"
      :src
      :alt
      @error="markBroken"
    >
    <svg v-else viewBox="0 0 48 48" aria-hidden="true"><path d="M10 12h28v24H10zm0 20 9-9 8 8 4-4 7 7M30 18.5v.5" /></svg>
  </span>
</template>
