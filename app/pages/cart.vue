<script setup lang="ts">
const { t } = useI18n()
const route = useRoute()
const cart = useCartStore()
const navigateIfStillHere = useNavigateIfStillHere()

// The store may be from an earlier page, and a cart shows today's prices.
const reload = useApi(cart.load)
const cameFromOtherPage = import.meta.client && !useNuxtApp().isHydrating
if (cameFromOtherPage) reload.run()

// A buy button on another site leads here with ?add=. The change is made by the page's script,
// so that a crawler following the link makes no cart.
const include = useApi(cart.include)
onMounted(async () => {
  const variantId = Number(route.query.add)
  if (!variantId) return
  const answers = [route.query.answer ?? []].flat().map(text => text?.trim() ?? '')
  await include.run(variantId, answers)
  await navigateIfStillHere('/cart', { replace: true })
})

usePageMeta(() => ({ title: t('cart.title') }))
</script>

<template>
  <div class="page max-w-5xl py-10">
    <h1 class="title mb-4">{{ $t('cart.title') }}</h1>
    <div class="flex flex-col gap-10 md:flex-row md:items-start">
      <CartLines class="min-w-0 flex-1" />
      <div v-if="cart.lines.length" class="panel space-y-4 bg-muted md:w-80">
        <CartSummary />
        <CheckoutGiftCards />
      </div>
    </div>
  </div>
</template>
