<script setup lang="ts">
const cart = useCartStore()

/** Before hydration, or in a new tab, the link leads to the cart's page instead. */
function openDrawer(event: MouseEvent) {
  if (!isPlainClick(event)) return
  event.preventDefault()
  cart.openDrawer()
}
</script>

<template>
  <a href="/cart" class="icon-button" :aria-label="$t('cart.open', cart.count)" @click="openDrawer">
    <Icon name="i-lucide-shopping-bag" />
    <span v-if="cart.count" class="count-badge">{{ cart.count }}</span>
  </a>
</template>
