<script setup lang="ts">
const { t } = useI18n()
const { money } = useFormat()
const cart = useCartStore()

// Empty at first: a screen reader announces what changes in a live region, and nothing has yet.
const text = ref('')
watch(
  () => [cart.count, cart.totals.total].join(),
  () => (text.value = `${t('cart.open', cart.count)}. ${money(cart.totals.total)}`),
)
</script>

<template>
  <p aria-live="polite" aria-atomic="true" data-testid="cart-announcer" class="sr-only">
    {{ text }}
  </p>
</template>
