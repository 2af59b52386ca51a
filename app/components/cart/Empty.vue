<script setup lang="ts">
const cart = useCartStore()
const user = useUserStore()

const unpaidOrder = computed(() => cart.confirmed.unpaidOrder)

// An account's cart also looks empty once its sign-in has ended.
const signInCheck = useApi(user.checkSignIn)
onMounted(() => {
  if (user.current) signInCheck.run()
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
