<script setup lang="ts">
const { t } = useI18n()
const cart = useCartStore()

// The store may be from an earlier page, and a cart shows today's prices.
if (import.meta.client && !useNuxtApp().isHydrating) useApi(cart.load).run()

// A buy button on another site leads here with ?add=. The change is made by this page, not by following the link.
const variantId = Number(useRoute().query.add)
const include = useApi(cart.include)
onMounted(async () => {
  if (!variantId) return
  await include.run(variantId)
  await navigateTo('/cart', { replace: true })
})

usePageMeta(() => ({ title: t('cart.title') }))
</script>

<template>
  <div class="page max-w-5xl py-10">
    <h1 class="title mb-4">{{ $t('cart.title') }}</h1>
    <div class="flex flex-col gap-10 md:flex-row md:items-start">
      <CartLines class="min-w-0 flex-1" />
      <CartSummary v-if="cart.lines.length" class="panel bg-muted md:w-80" />
    </div>
  </div>
</template>
