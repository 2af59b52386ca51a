<script setup lang="ts">
import type { ReturnRow } from '#shared/api'

defineProps<{ order: ReturnRow['order'] }>()
</script>

<template>
  <p>
    <NuxtLink :to="`/admin/orders/${order.id}`" class="link font-medium">
      #{{ order.number }}
    </NuxtLink>
    <bdi class="block text-default">{{ order.name || order.email }}</bdi>
  </p>
</template>
