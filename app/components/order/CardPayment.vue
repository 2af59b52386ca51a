<script setup lang="ts">
import { useTimeoutPoll } from '@vueuse/core'
import type { Order } from '#shared/api'

const { order, refresh } = defineProps<{ order: Order; refresh: () => Promise<void> }>()
const { $api } = useNuxtApp()
const { query } = useRoute()
const cart = useCartStore()
const checkout = useCheckoutStore()

const giveUp = useApi(async () => {
  const { fulfilmentStatus } = await $api(`/api/orders/${order.token}/payment`, {
    method: 'DELETE',
  })
  if (fulfilmentStatus !== 'cancelled') return refresh()
  checkout.keep(order)
  await cart.load()
  await navigateTo('/cart', { replace: true })
})

// Stripe's "back" link leads here with ?cancelled, and its success page with ?placed.
onMounted(() => 'cancelled' in query && giveUp.run())
useTimeoutPoll(refresh, 3000, { immediate: 'placed' in query })
</script>

<template>
  <section class="panel space-y-3 bg-muted text-sm">
    <h2 class="heading">{{ $t('order.card.title') }}</h2>
    <p role="status">
      {{ 'placed' in query ? $t('order.card.confirming') : $t('order.card.held') }}
    </p>
    <div class="flex flex-wrap gap-3">
      <a v-if="order.paymentUrl" :href="order.paymentUrl" class="button">
        {{ $t('order.card.pay') }}
      </a>
      <AppButton
        color="neutral"
        variant="ghost"
        :label="$t('order.card.giveUp')"
        :action="giveUp.run"
      />
    </div>
  </section>
</template>
