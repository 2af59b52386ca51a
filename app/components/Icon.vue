<script setup lang="ts">
// Takes the place of @nuxt/icon's component, for Nuxt UI too. That one is asynchronous on the
// server only, which shifts every later `useId()`, so labels lose their inputs after hydration.
// Here the name is a CSS class: see app/assets/icons.css.
defineProps<{ name: string }>()
</script>

<template>
  <span :class="name" aria-hidden="true" />
</template>
