<script setup lang="ts">
const { t } = useI18n()
const { money } = useFormat()
const { user } = useAuth()
const shop = useShopStore()
const cart = useCartStore()
const { quote } = storeToRefs(useCheckoutStore())

const { data, error } = await useFetch('/api/checkout/options')
const options = required(data, error).value
const { values, form, payment, placing, next, refreshQuote } = useCheckoutForm(options)

const shippingChoices = computed(() => {
  const methods = quote.value?.shippingMethods ?? []
  return methods.map(({ id, name, price }) => ({
    value: id,
    label: name,
    detail: price ? money(price) : t('totals.free'),
  }))
})
const chosenShipping = computed(() =>
  shippingChoices.value.find(choice => choice.value === values.value.shippingMethodId),
)

const cardMethods = options.cards ? (['stripe'] as const) : []
const paymentChoices = computed(() => {
  const methods = [...cardMethods, ...options.manualMethods]
  return methods.map(value => ({ value, label: t(`payment.${value}`) }))
})

const isFree = computed(() => values.value.expectedTotal === 0)
const hasUnbuyableLines = computed(() => cart.lines.some(line => line.problem))

usePageMeta(() => ({ title: t('checkout.title') }))
</script>

<template>
  <div class="page max-w-6xl py-10">
    <h1 class="title mb-6">{{ $t('checkout.title') }}</h1>
    <CartLines v-if="!cart.lines.length" />
    <div v-else class="grid grid-cols-1 items-start gap-8 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <AppForm :form :action="next">
        <CheckoutStep :index="CHECKOUT_STEPS.details" :title="$t('checkout.details')">
          <NuxtLink v-if="!user" to="/login?redirect=/checkout" class="link inline-block text-sm">
            {{ $t('checkout.signIn') }}
          </NuxtLink>
          <FormText
            v-model="values.email"
            name="email"
            type="email"
            :label="$t('auth.email')"
            autocomplete="email"
          />
          <FormAddress v-model="values.address" :countries="options.countries" />
          <FormCheck v-if="user" v-model="values.saveAddress" :label="$t('checkout.saveAddress')" />
          <button class="button">{{ $t('checkout.toShipping') }}</button>
          <template #summary>
            <p>{{ values.email }}</p>
            <OrderAddress :address="values.address" />
          </template>
        </CheckoutStep>

        <CheckoutStep :index="CHECKOUT_STEPS.shipping" :title="$t('totals.shipping')">
          <CheckoutChoices
            v-model="values.shippingMethodId"
            :label="$t('totals.shipping')"
            :items="shippingChoices"
            @change="refreshQuote()"
          />
          <button class="button">{{ $t('checkout.toPayment') }}</button>
          <template #summary>{{ chosenShipping?.label }}</template>
        </CheckoutStep>

        <CheckoutStep :index="CHECKOUT_STEPS.payment" :title="$t('checkout.payment')">
          <p v-if="isFree" class="text-sm">{{ $t('checkout.nothingToPay') }}</p>
          <template v-else>
            <CheckoutChoices
              v-model="payment"
              :label="$t('checkout.payment')"
              :items="paymentChoices"
            />
            <p v-if="payment === 'stripe'" class="text-sm text-muted">
              {{ $t('checkout.toStripe') }}
            </p>
          </template>
          <p v-if="hasUnbuyableLines" class="text-sm text-error">{{ $t('checkout.leftOut') }}</p>
          <button class="button h-12 w-full text-base" :aria-disabled="placing">
            {{ $t('checkout.place', { total: money(values.expectedTotal) }) }}
          </button>
        </CheckoutStep>
      </AppForm>

      <section
        :aria-label="$t('checkout.summary')"
        class="panel space-y-6 bg-muted lg:sticky lg:top-24"
      >
        <OrderLines :lines="cart.lines" />
        <CheckoutDiscount />
        <OrderTotals
          :totals="quote?.totals ?? cart.totals"
          :code="cart.discount?.code"
          :goods-only="!quote"
          :tax-included="shop.info.pricesIncludeTax"
          aria-live="polite"
        />
      </section>
    </div>
  </div>
</template>
