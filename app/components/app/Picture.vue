<script setup lang="ts">
const { alt = '', sizes = '160px' } = defineProps<{
  src?: string | null
  alt?: string
  sizes?: string
  eager?: boolean
}>()
</script>

<template>
  <span class="picture">
    <img v-if="src" v-bind="imageAttributes(src, { sizes, eager })" :alt />
  </span>
</template>
