<script setup lang="ts">
// A panel that most people never need, so it starts closed unless it is in use.
const { isUsed } = defineProps<{ title: string; isUsed: boolean }>()

// Not the prop itself, or emptying its last field would close it.
const startsOpen = isUsed
</script>

<template>
  <details :open="startsOpen" class="group min-w-0 rounded-lg ring ring-default">
    <summary class="flex items-center justify-between gap-2 px-4 py-3 sm:px-5">
      <h2 class="font-semibold text-highlighted">{{ title }}</h2>
      <Icon name="i-lucide-chevron-down" class="shrink-0 group-open:rotate-180" />
    </summary>
    <div class="space-y-4 border-t border-default p-4 sm:p-5"><slot /></div>
  </details>
</template>
