<script setup lang="ts">
const cart = useCartStore()
const shop = useShopStore()
</script>

<template>
  <div class="w-full space-y-4">
    <OrderTotals :totals="cart.totals" :code="cart.discount?.code" goods-only />
    <p class="text-sm text-muted">{{ $t('cart.later') }}</p>
    <p v-if="shop.info.pause" class="text-sm font-medium text-highlighted">
      {{ $t('pause.cart') }}
    </p>
    <NuxtLink v-else-if="cart.buyable" to="/checkout" class="button w-full">
      {{ $t('checkout.title') }}
    </NuxtLink>
  </div>
</template>
