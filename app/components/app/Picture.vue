<script setup lang="ts">
import { pictureAttrs } from '#shared/pictures'

const {
  alt = '',
  sizes = '160px',
  eager = false,
} = defineProps<{ src?: string | null; alt?: string; sizes?: string; eager?: boolean }>()
</script>

<template>
  <span class="picture"><img v-if="src" v-bind="pictureAttrs(src, sizes, eager)" :alt /></span>
</template>
