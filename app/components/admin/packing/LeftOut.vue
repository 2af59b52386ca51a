<script setup lang="ts">
import type { Packing } from '#shared/api'

defineProps<{ orders: Packing['leftOut'] }>()
</script>

<template>
  <UAlert
    v-if="orders.length"
    color="warning"
    variant="subtle"
    icon="i-lucide-triangle-alert"
    :title="$t('admin.packing.leftOut', { count: orders.length })"
  >
    <template #description>
      <ul class="text-default">
        <li v-for="{ id, number, name, reason } in orders" :key="id" class="py-0.5">
          <NuxtLink v-if="number" :to="`/admin/orders/${id}`" target="_blank" class="link">
            #{{ number }}
            <bdi>{{ name }}</bdi>
          </NuxtLink>
          {{ $t(`admin.packing.reasons.${reason}`) }}
        </li>
      </ul>
    </template>
  </UAlert>
</template>
