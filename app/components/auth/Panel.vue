<script setup lang="ts">
const { title } = defineProps<{ title: string; intro?: string }>()
usePageMeta(() => ({ title }))
</script>

<template>
  <div class="page max-w-md space-y-6 py-16">
    <div>
      <h1 class="title">{{ title }}</h1>
      <p v-if="intro" class="mt-2 text-muted">{{ intro }}</p>
    </div>
    <slot />
  </div>
</template>
