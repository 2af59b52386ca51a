<script setup lang="ts">
import { useTimeoutPoll } from '@vueuse/core'
import type { Order } from '#shared/api'

const POLL_INTERVAL_MS = 3000

const { order, refresh } = defineProps<{ order: Order; refresh: () => Promise<void> }>()

const cart = useCartStore()
const checkout = useCheckoutStore()
const navigateIfStillHere = useNavigateIfStillHere()

// Stripe's success page leads here with ?placed, and its "back" link with ?cancelled.
const { query } = useRoute()
const hasPaidAtStripe = 'placed' in query
const hasTurnedBack = 'cancelled' in query

const cancelPayment = useApi(async () => {
  const updated = await $fetch(`/api/orders/${order.token}/payment`, { method: 'DELETE' })
  const wasPaidMeanwhile = updated.fulfilmentStatus !== 'cancelled'
  if (wasPaidMeanwhile) return refresh()

  const { email, address, billingAddress, vatNumber, note } = order
  checkout.keep({ email, address, billingAddress, vatNumber, note })
  await cart.load()
  await navigateIfStillHere('/cart', { replace: true })
})

onMounted(() => {
  if (hasTurnedBack) cancelPayment.run()
})
useTimeoutPoll(refresh, POLL_INTERVAL_MS, { immediate: hasPaidAtStripe })
</script>

<template>
  <section class="panel space-y-3 bg-muted text-sm">
    <h2 class="heading">{{ $t('order.card.title') }}</h2>
    <p role="status">{{ hasPaidAtStripe ? $t('order.card.confirming') : $t('order.card.held') }}</p>
    <div class="flex flex-wrap gap-3">
      <a v-if="order.paymentUrl" :href="order.paymentUrl" class="button">
        {{ $t('order.card.pay') }}
      </a>
      <AppButton
        color="neutral"
        variant="ghost"
        :label="$t('order.card.giveUp')"
        :action="cancelPayment.run"
      />
    </div>
  </section>
</template>
