<script setup lang="ts">
import { pictureSrcset } from '#shared/pictures'

const { alt = '', sizes = '160px' } = defineProps<{
  src?: string | null
  alt?: string
  /** How wide it is shown, so that the browser can choose a size. */
  sizes?: string
  /** For a picture that is in view from the start. */
  eager?: boolean
}>()
</script>

<template>
  <span class="picture">
    <!-- `src` comes last, because a browser starts loading as soon as it is set. -->
    <img
      v-if="src"
      :alt
      :loading="eager ? undefined : 'lazy'"
      :fetchpriority="eager ? 'high' : undefined"
      :sizes
      :srcset="pictureSrcset(src)"
      :src
    />
  </span>
</template>
