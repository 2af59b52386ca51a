<script setup lang="ts">
const cart = useCartStore()
const user = useUserStore()
const checkout = useCheckoutStore()

const unpaidOrder = computed(() => cart.confirmed.unpaidOrder)

// An account's cart also looks empty once its sign-in has ended.
const signInCheck = useApi(user.checkSignIn)

const lostOrder = useApi(async () => {
  const order = await checkout.findLostOrder()
  if (order) await navigateTo(`/orders/${order.token}?placed`)
})

onMounted(() => {
  if (user.current) signInCheck.run()

  // While a last line is still being removed, sending the order again could place it.
  if (cart.confirmed.lines.length === 0) lostOrder.run()
})
</script>

<template>
  <Icon name="i-lucide-shopping-bag" class="mb-3 size-10" />
  <template v-if="unpaidOrder">
    <p>{{ $t('cart.unpaid', { number: unpaidOrder.number }) }}</p>
    <NuxtLink :to="`/orders/${unpaidOrder.token}`" class="button mt-6">
      {{ $t('cart.toUnpaid') }}
    </NuxtLink>
  </template>
  <template v-else>
    <p>{{ $t('cart.empty') }}</p>
    <NuxtLink to="/products" class="button mt-6">{{ $t('nav.browse') }}</NuxtLink>
  </template>
</template>
