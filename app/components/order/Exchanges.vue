<script setup lang="ts">
import type { Order } from '#shared/api'

const { order, forStaff } = defineProps<{ order: Order; forStaff?: boolean }>()

const links = computed(() => {
  const later = order.exchanges.map(linked => ({ ...linked, text: 'returns.replacedBy' }))
  return order.original ? [{ ...order.original, text: 'returns.exchangeOf' }, ...later] : later
})
</script>

<template>
  <p v-for="{ id, token, number, text } in links" :key="id" class="panel bg-muted text-sm">
    <NuxtLink :to="forStaff ? `/admin/orders/${id}` : `/orders/${token}`" class="link">
      {{ $t(text, { number }) }}
    </NuxtLink>
  </p>
</template>
