<script setup lang="ts">
const cart = useCartStore()
const { drawerOpen, lines } = storeToRefs(cart)

const removeHook = useRouter().afterEach(() => cart.closeDrawer())
onScopeDispose(removeHook)
</script>

<template>
  <USlideover
    :open="drawerOpen"
    :title="$t('cart.title')"
    :description="$t('cart.later')"
    :ui="{
      description: 'sr-only',
      body: 'py-0 sm:py-0',
      footer: 'flex-col py-5',
      overlay: 'bg-black/40',
    }"
    @update:open="cart.closeDrawer"
  >
    <template #close>
      <button
        type="button"
        class="icon-button absolute end-3 top-3"
        :aria-label="$t('common.close')"
      >
        <Icon name="i-lucide-x" />
      </button>
    </template>
    <template #body>
      <CartLines />
    </template>
    <template v-if="lines.length" #footer>
      <CartSummary />
      <NuxtLink to="/cart" class="link mt-1 py-1 text-sm">{{ $t('cart.view') }}</NuxtLink>
    </template>
  </USlideover>
</template>
