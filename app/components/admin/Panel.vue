<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <section class="panel min-w-0 space-y-4 sm:p-5">
    <div class="flex flex-wrap items-center justify-between gap-2">
      <h2 class="font-semibold text-highlighted">{{ title }}</h2>
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>
