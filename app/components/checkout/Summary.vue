<script setup lang="ts">
const { t } = useI18n()
const shop = useShopStore()
const cart = useCartStore()
const { quote } = storeToRefs(useCheckoutStore())

/** Abroad, the quote's prices may differ from the cart's. */
const lines = computed(() =>
  cart.lines.map(line => {
    const quoted = quote.value?.unitPrices.find(({ variantId }) => variantId === line.variantId)
    return { ...line, unitPrice: quoted?.unitPrice ?? line.unitPrice }
  }),
)

const vatWarning = computed(() => {
  const status = quote.value?.vatStatus
  return status === 'invalid' || status === 'unknown' ? t(`checkout.vat.${status}`) : undefined
})
</script>

<template>
  <div class="space-y-6">
    <OrderLines :lines />
    <OrderTotals
      :totals="quote?.totals ?? cart.totals"
      :taxes="quote?.taxes"
      :code="cart.discount?.problem ? null : cart.discount?.code"
      :goods-only="!quote"
      :not-shipped="quote?.shippingMethodId === null"
      :tax-included="shop.info.pricesIncludeTax"
      :payments="quote?.payments"
      :due="quote?.due"
      :exempt="quote?.vatStatus === 'exempt'"
      aria-live="polite"
    />
    <p v-if="vatWarning" role="status" class="text-sm text-warning">{{ vatWarning }}</p>
  </div>
</template>
