<script setup lang="ts">
// Reasons to think twice before shipping.
defineProps<{ order: OrderRow }>()
</script>

<template>
  <UAlert
    v-if="order.withdrawn && order.fulfilmentStatus === 'open'"
    color="warning"
    variant="subtle"
    icon="i-lucide-package-x"
    :title="$t('admin.orders.warnWithdrawn')"
  />
</template>
