<script setup lang="ts">
defineProps<{ html: string }>()
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- cleaned on the way in, by server/platform/html.ts -->
  <div dir="auto" class="rich-text" v-html="html" />
</template>
