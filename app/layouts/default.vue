<script setup lang="ts">
const cart = useCartStore()

// The drawer's code is fetched when it first opens, and then stays for its closing animation.
const wanted = ref(false)
watch(
  () => cart.drawerOpen,
  () => (wanted.value = true),
  { once: true },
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
    <LazyCartDrawer v-if="wanted" />
  </div>
</template>
