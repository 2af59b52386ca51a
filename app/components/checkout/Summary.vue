<script setup lang="ts">
const { t } = useI18n()
const shop = useShopStore()
const cart = useCartStore()
const { quote } = storeToRefs(useCheckoutStore())

const setQuantity = useApi(cart.setQuantity)
const remove = useApi(cart.remove)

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
    <OrderLines v-slot="{ line }" :lines>
      <button
        v-if="line.problem === 'short'"
        type="button"
        class="link me-4 py-1"
        @click="setQuantity.run(line, line.maxQuantity)"
      >
        {{ $t('checkout.takeRest', { count: line.maxQuantity }) }}
      </button>
      <button
        v-if="line.problem"
        type="button"
        class="link py-1"
        :aria-label="$t('cart.removeItem', { name: line.name })"
        @click="remove.run(line)"
      >
        {{ $t('common.remove') }}
      </button>
    </OrderLines>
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
