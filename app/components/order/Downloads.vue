<script setup lang="ts">
import type { Order } from '#shared/api'

defineProps<{ downloads: Order['downloads'] }>()
</script>

<template>
  <ul class="space-y-2 text-sm">
    <li v-for="{ id, name, size, url } in downloads" :key="id" class="flex items-center gap-3">
      <Icon name="i-lucide-download" class="size-4 shrink-0 text-primary" />
      <a :href="url" download class="link min-w-0 py-1 wrap-anywhere">
        <bdi>{{ name }}</bdi>
      </a>
      <span class="ms-auto shrink-0 text-muted">{{ formatSize(size) }}</span>
    </li>
  </ul>
</template>
