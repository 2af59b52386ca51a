<script setup lang="ts">
defineProps<{ title: string }>()
defineSlots<{ default: () => unknown; actions?: () => unknown }>()
</script>

<template>
  <UCard
    as="section"
    class="min-w-0 scroll-mt-16"
    :ui="{ header: 'flex flex-wrap items-center justify-between gap-2', body: 'space-y-4' }"
  >
    <template #header>
      <h2 class="min-w-0 font-semibold text-highlighted">{{ title }}</h2>
      <slot name="actions" />
    </template>
    <slot />
  </UCard>
</template>
