<script setup lang="ts">
import { useTimeoutPoll } from '@vueuse/core'
import type { Order } from '#shared/api'

// What an exchange costs more, to be paid at Stripe.

const POLL_INTERVAL_MS = 3000

const { order, refresh } = defineProps<{ order: Order; refresh: () => Promise<void> }>()
const { money } = useFormat()

const hasPaidAtStripe = 'placed' in useRoute().query
useTimeoutPoll(refresh, POLL_INTERVAL_MS, { immediate: hasPaidAtStripe })

async function pay() {
  const { paymentUrl } = await $fetch(`/api/orders/${order.token}/payment`, { method: 'POST' })
  await navigateTo(paymentUrl, { external: true })
}
</script>

<template>
  <section class="panel space-y-3 bg-muted text-sm">
    <h2 class="heading">{{ $t('returns.difference', { due: money(order.due) }) }}</h2>
    <p role="status">
      {{ hasPaidAtStripe ? $t('order.card.confirming') : $t('returns.shipsOncePaid') }}
    </p>
    <AppButton size="lg" :label="$t('order.card.pay')" :action="pay" />
  </section>
</template>
