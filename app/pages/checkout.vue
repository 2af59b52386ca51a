<script setup lang="ts">
definePageMeta({ plain: true })

const { t } = useI18n()
const { money } = useFormat()
const shop = useShopStore()
const cart = useCartStore()
const user = useUserStore()
const { quote } = storeToRefs(useCheckoutStore())

const { data, error } = await useFetch('/api/checkout/options')
const options = required(data, error).value
const { values, form, step, payment, placing, next, refreshQuote } = useCheckoutForm(options)

function hintFor({ pickup, deliveryTime }: { pickup: boolean; deliveryTime: string }): string {
  const place = pickup ? [t('order.pickup'), options.pickupAddress] : []
  return [...place, deliveryTime].filter(Boolean).join('\n')
}

const isPickupOnly = computed(() => quote.value?.shippingMethods.every(method => method.pickup))
const shippingChoices = computed(() => {
  const methods = quote.value?.shippingMethods ?? []
  return methods.map(({ id, name, price, deliveryTime, pickup }) => ({
    value: id,
    label: name,
    hint: hintFor({ pickup, deliveryTime }),
    detail: price ? money(price) : t('totals.free'),
  }))
})
const isShippingFixed = computed(() => shippingChoices.value.length < 2)
const chosenShipping = computed(() =>
  shippingChoices.value.find(choice => choice.value === values.value.shippingMethodId),
)

const stripeHint = computed(() => {
  const notes = [t('checkout.toStripe')]
  if (options.cardsInTestMode) notes.push(t('checkout.testMode'))
  return notes.join('\n')
})

const cardMethods = options.cards ? (['stripe'] as const) : []
const paymentChoices = computed(() => {
  const methods = [...cardMethods, ...options.manualMethods]
  return methods.map(value => ({
    value,
    label: t(`payment.${value}`),
    hint: value === 'stripe' ? stripeHint.value : undefined,
  }))
})

// There the goods and the total move to stand directly above the order button.
const isLastStep = computed(() => step.value === CHECKOUT_STEPS.payment)
const aside = useTemplateRef('aside')
const isNothingDue = computed(() => values.value.expectedDue === 0)
const hasUnbuyableLines = computed(() => cart.lines.some(line => line.problem))
const hasUnansweredLines = computed(() => cart.lines.some(line => line.problem === 'unanswered'))
const needsDownloadConsent = computed(
  () => shop.info.consumerRules && cart.lines.some(line => line.hasFiles && !line.problem),
)

// After a reload, only the draft tells that this was the checkout of somebody signed in.
onMounted(() => {
  const hasLostSignIn = !user.current && readCheckoutDraft()?.userId !== undefined
  if (hasLostSignIn && cart.lines.length === 0) user.expire()
})

usePageMeta(() => ({ title: t('checkout.title') }))
</script>

<template>
  <div class="page max-w-6xl py-6 sm:py-10">
    <h1 class="title mb-6">{{ $t('checkout.title') }}</h1>
    <LazyCartLines v-if="!cart.lines.length" />

    <p v-else-if="shop.info.pause" role="status" class="panel bg-muted">{{ $t('pause.cart') }}</p>
    <LazyCartLines v-else-if="hasUnansweredLines" class="max-w-xl" />
    <p v-else-if="!options.countries.length" role="status" class="panel bg-muted">
      {{ $t('checkout.noShipping') }}
      <a v-if="shop.info.email" :href="`mailto:${shop.info.email}`" class="link">
        {{ shop.info.email }}
      </a>
    </p>
    <div
      v-else
      class="grid grid-cols-1 items-start gap-4 lg:gap-8 lg:grid-cols-[minmax(0,1fr)_24rem]"
    >
      <CheckoutAside ref="aside" :shows-goods="!isLastStep" />
      <AppForm :form :action="next">
        <CheckoutStep :index="CHECKOUT_STEPS.details" :title="$t('checkout.details')">
          <CheckoutDetails
            v-model="values"
            :countries="options.countries"
            :needs-shipping="options.needsShipping"
            :only-downloads="options.onlyDownloads"
            :exempts-businesses="options.exemptCountries.includes(values.address.country)"
          />
          <FormCheck
            v-if="shop.info.offersNewsletter"
            v-model="values.newsletter"
            :label="$t('newsletter.consent', { shop: shop.info.name })"
          />
          <button class="button">
            {{ options.hasShippingChoice ? $t('checkout.toShipping') : $t('checkout.toPayment') }}
          </button>
          <template #summary>
            <p>{{ values.email }}</p>
            <OrderAddress :address="values.address" />
            <template v-if="values.billingAddress">
              <p class="mt-2 font-medium">{{ $t('order.billTo') }}</p>
              <OrderAddress :address="values.billingAddress" />
            </template>
            <p v-if="values.vatNumber" class="mt-2">
              {{ $t('order.vatNumber') }}: {{ values.vatNumber }}
            </p>
            <p v-if="values.note" dir="auto" class="mt-2 text-left">{{ values.note }}</p>
          </template>
        </CheckoutStep>

        <CheckoutStep
          :index="CHECKOUT_STEPS.shipping"
          :title="$t('totals.shipping')"
          :is-fixed="isShippingFixed"
        >
          <p v-if="isPickupOnly" class="text-sm text-warning">{{ $t('checkout.pickupOnly') }}</p>
          <CheckoutChoices
            v-model="values.shippingMethodId"
            :label="$t('totals.shipping')"
            :items="shippingChoices"
            @change="refreshQuote()"
          />
          <button class="button">{{ $t('checkout.toPayment') }}</button>
          <template #summary>
            <template v-if="chosenShipping">
              <p>{{ chosenShipping.label }} · {{ chosenShipping.detail }}</p>
              <p class="whitespace-pre-line" v-text="chosenShipping.hint" />
            </template>
            <p v-else>{{ $t('order.notShipped') }}</p>
          </template>
        </CheckoutStep>

        <CheckoutStep :index="CHECKOUT_STEPS.payment" :title="$t('checkout.payment')">
          <p v-if="isNothingDue" class="text-sm">{{ $t('checkout.nothingToPay') }}</p>
          <CheckoutChoices
            v-else
            v-model="payment"
            :label="$t('checkout.payment')"
            :items="paymentChoices"
          />
          <p v-if="hasUnbuyableLines" class="text-sm text-error">{{ $t('checkout.leftOut') }}</p>
          <ShopGuarantee v-if="shop.info.guaranteeNoticeUrl" :url="shop.info.guaranteeNoticeUrl" />
          <FormField v-if="needsDownloadConsent" name="downloadConsent">
            <FormCheck v-model="values.downloadConsent" :label="$t('downloads.consent')" />
          </FormField>
          <button type="button" class="link block py-1 text-sm lg:hidden" @click="aside?.open()">
            {{ $t('checkout.addCode') }}
          </button>
          <CheckoutTerms />
          <CheckoutSummary class="border-t border-default pt-5" />
          <button class="button h-12 w-full text-base" :aria-disabled="placing">
            {{ $t('checkout.place') }}
          </button>
        </CheckoutStep>
      </AppForm>
    </div>
  </div>
</template>
