<script setup lang="ts">
import type { GetResponse } from '#shared/api'

defineProps<{ copies: GetResponse<'/api/admin/picture-copies'> }>()
</script>

<template>
  <AdminPanel
    v-if="copies.waiting || copies.failed"
    :title="$t('admin.pictures.title')"
    class="text-sm"
  >
    <p role="status">
      {{ $t('admin.import.copying', { waiting: copies.waiting, failed: copies.failed }) }}
    </p>
    <p v-for="{ productId, name, source, error } in copies.failures" :key="source + productId">
      <NuxtLink :to="`/admin/products/${productId}`" class="link">{{ name }}</NuxtLink>
      {{ error }}
      <span class="block truncate text-xs text-muted">{{ source }}</span>
    </p>
  </AdminPanel>
</template>
