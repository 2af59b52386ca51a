<script setup lang="ts">
const { drawerOpen, lines } = storeToRefs(useCartStore())

onScopeDispose(
  useRouter().afterEach(() => {
    drawerOpen.value = false
  }),
)
</script>

<template>
  <USlideover
    v-model:open="drawerOpen"
    :title="$t('cart.title')"
    :description="$t('cart.later')"
    :ui="{
      description: 'sr-only',
      body: 'py-0 sm:py-0',
      footer: 'flex-col py-5',
      overlay: 'bg-black/40',
    }"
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
