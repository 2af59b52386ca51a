<script setup lang="ts">
const cart = useCartStore()

// The drawer's code is fetched when it first opens. It then stays, for its closing animation.
const hasOpenedDrawer = ref(false)
watch(
  () => cart.drawerOpen,
  () => {
    hasOpenedDrawer.value = true
  },
)
</script>

<template>
  <div class="flex min-h-dvh flex-col">
    <ShopHeader />
    <main id="content" class="flex-1">
      <slot />
    </main>
    <ShopFooter />
    <CartAnnouncer />
    <LazyCartDrawer v-if="hasOpenedDrawer" />
  </div>
</template>
