<script setup lang="ts">
const { t } = useI18n()
const { money } = useFormat()
const { user } = useAuth()
const shop = useShopStore()
const cart = useCartStore()
const { quote } = storeToRefs(useCheckoutStore())

const { data, error } = await useFetch('/api/checkout/options')
const options = required(data, error).value
const { values, form, payment, next, refreshQuote } = useCheckoutForm(options)

const shipping = computed(
  () =>
    quote.value?.shippingMethods.map(({ id, name, price }) => ({
      value: id,
      label: name,
      detail: price ? money(price) : t('totals.free'),
    })) ?? [],
)
const payments = computed(() =>
  [...(options.cards ? ['stripe' as const] : []), ...options.manualMethods].map(value => ({
    value,
    label: t(`payment.${value}`),
  })),
)

usePageMeta(() => ({ title: t('checkout.title') }))
</script>

<template>
  <div class="page max-w-6xl py-10">
    <h1 class="title mb-6">{{ $t('checkout.title') }}</h1>
    <CartLines v-if="!cart.lines.length" />
    <div v-else class="grid grid-cols-1 items-start gap-8 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <AppForm :form :action="next">
        <CheckoutStep :index="0" :title="$t('checkout.details')">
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
            <OrderAddress :address="{ line2: '', region: '', postalCode: '', ...values.address }" />
          </template>
        </CheckoutStep>

        <CheckoutStep :index="1" :title="$t('totals.shipping')">
          <CheckoutChoices
            v-model="values.shippingMethodId"
            :label="$t('totals.shipping')"
            :items="shipping"
            @change="refreshQuote"
          />
          <button class="button">{{ $t('checkout.toPayment') }}</button>
          <template #summary>
            {{ shipping.find(({ value }) => value === values.shippingMethodId)?.label }}
          </template>
        </CheckoutStep>

        <CheckoutStep :index="2" :title="$t('checkout.payment')">
          <CheckoutChoices
            v-if="values.expectedTotal"
            v-model="payment"
            :label="$t('checkout.payment')"
            :items="payments"
          />
          <p v-else class="text-sm">{{ $t('checkout.nothingToPay') }}</p>
          <p v-if="values.expectedTotal && payment === 'stripe'" class="text-sm text-muted">
            {{ $t('checkout.toStripe') }}
          </p>
          <p v-if="cart.lines.some(line => line.problem)" class="text-sm text-error">
            {{ $t('checkout.leftOut') }}
          </p>
          <button class="button h-12 w-full text-base" :aria-disabled="form.submitting.value">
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
