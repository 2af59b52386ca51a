<script setup lang="ts">
const cart = useCartStore()
const unpaidOrder = computed(() => cart.confirmed.unpaidOrder)
</script>

<template>
  <AppState :empty="!cart.lines.length">
    <AppFieldset>
      <ul class="divide-y divide-default">
        <CartLine v-for="line in cart.lines" :key="line.variantId" :line />
      </ul>
    </AppFieldset>
    <template #empty>
      <Icon name="i-lucide-shopping-bag" class="mb-3 size-10" />
      <p>{{ $t('cart.empty') }}</p>
      <NuxtLink v-if="unpaidOrder" :to="`/orders/${unpaidOrder.token}`" class="link mt-3 block">
        {{ $t('cart.unpaid', { number: unpaidOrder.number }) }}
      </NuxtLink>
      <NuxtLink to="/products" class="button mt-6">{{ $t('nav.browse') }}</NuxtLink>
    </template>
  </AppState>
</template>
