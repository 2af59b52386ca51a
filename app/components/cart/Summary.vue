<script setup lang="ts">
const cart = useCartStore()
</script>

<template>
  <div class="w-full space-y-4">
    <OrderTotals :totals="cart.totals" :code="cart.discount?.code" goods-only />
    <p class="text-sm text-muted">{{ $t('cart.later') }}</p>
    <NuxtLink v-if="cart.buyable" to="/checkout" class="button w-full">
      {{ $t('checkout.title') }}
    </NuxtLink>
  </div>
</template>
