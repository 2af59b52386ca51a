<script setup lang="ts">
import type { BadgeProps } from '@nuxt/ui'

const COLORS: Record<string, BadgeProps['color']> = {
  paid: 'success',
  shipped: 'success',
  delivered: 'success',
  review_pending: 'warning',
  review_published: 'success',
  active: 'success',
  sent: 'success',
  unpaid: 'warning',
  partly_paid: 'warning',
  payment_pending: 'warning',
  unsent: 'warning',
  early: 'warning',
  waiting: 'warning',
  open: 'info',
  partly_shipped: 'info',
  partly_refunded: 'info',
  failed: 'error',
  retrying: 'error',
  withdrawn: 'error',
  disputed: 'error',
  test: 'warning',
  requested: 'warning',
  unknown: 'warning',
  pending: 'warning',
  succeeded: 'success',
  return_requested: 'warning',
  return_accepted: 'info',
  return_received: 'success',
}

const { status } = defineProps<{ status: string }>()
const color = computed(() => COLORS[status] ?? 'neutral')
</script>

<template>
  <UBadge :color variant="subtle" :label="$t(`status.${status}`)" />
</template>
