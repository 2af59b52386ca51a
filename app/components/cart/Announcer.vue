<script setup lang="ts">
const { t } = useI18n()
const { money } = useFormat()
const cart = useCartStore()

// Empty at first: a screen reader announces what changes in a live region, and nothing has yet.
const announcement = ref('')

watch([() => cart.count, () => cart.totals.total], ([count, total]) => {
  announcement.value = `${t('cart.open', count)}. ${money(total)}`
})
</script>

<template>
  <p aria-live="polite" aria-atomic="true" data-testid="cart-announcer" class="sr-only">
    {{ announcement }}
  </p>
</template>
