import { useEventListener } from '@vueuse/core'
import type * as z from 'zod'
import type { GetResponse } from '#shared/api'
import { apiErrorOf } from '#shared/api-error'
import {
  orderInput,
  quoteInput,
  type OrderInput,
  type OrderValues,
  type QuoteInput,
} from '#shared/schemas/checkout'
import { wholeAddressInput } from '#shared/schemas/whole-address'

export const CHECKOUT_STEPS = { details: 0, shipping: 1, payment: 2 }

const DETAILS_FIELDS = ['email', 'address', 'billingAddress', 'note']

type PaymentChoice = 'stripe' | OrderValues['manualMethod']

interface CheckoutForm {
  values: Ref<OrderValues>
  form: Form
  step: Readonly<Ref<number>>
  /** The order's two payment fields, as the one choice that the shopper makes. */
  payment: WritableComputedRef<PaymentChoice>
  /** True from the click on the order button until the next page is there. */
  placing: ComputedRef<boolean>
  /** Finishes the open step, and tells whether it could. */
  next: () => Promise<boolean>
  refreshQuote: () => Promise<boolean>
}

/** The checkout's one form, taken a step at a time, and kept in line with the server's quote. */
export function useCheckoutForm(options: GetResponse<'/api/checkout/options'>): CheckoutForm {
  const checkout = useCheckoutStore()
  const user = useUserStore()
  const cart = useCartStore()
  const shop = useShopStore()
  const steps = provideSteps()

  const isPlaced = ref(false)
  const quoteRequest = useApi(requestQuote)
  const vatNumber = useVatNumberCheck()
  checkout.begin()
  const taxOnly = options.onlyDownloads
  const schema: z.ZodType<OrderInput, OrderValues> = orderInput.extend({
    address: wholeAddressInput(() => format.value, { taxOnly }),
    billingAddress: wholeAddressInput(() => billingFormat.value).nullish(),
    vatNumber: vatNumber.schema,
  })
  const form = useForm(schema, {
    initial: initialValues,
    submit: placeOrder,
    resetOnSuccess: false,
  })
  const { values } = form
  const format = useAddressFormat(() => values.value.address.country, { taxOnly })
  const billingFormat = useAddressFormat(() => values.value.billingAddress?.country)

  /** The country that is suggested, or saved, may be one that the shop does not deliver to. */
  function offeredCountry(wanted: string): string {
    if (options.countries.length === 1) return options.countries[0]!
    return options.countries.includes(wanted) ? wanted : ''
  }

  /** A street that the form does not show must not go onto the order. */
  function suggestedAddress(known: OrderValues['address']): OrderValues['address'] {
    const country = offeredCountry(known.country)
    if (!taxOnly) return { ...known, country }
    return {
      ...emptyAddress(country, known.name),
      region: known.region,
      postalCode: known.postalCode,
    }
  }

  function initialValues(): OrderValues {
    const { contact } = checkout
    const lastMethod = options.manualMethods.find(
      method => method === options.lastChoices?.manualMethod,
    )

    return {
      ...contact,
      address: suggestedAddress(contact.address),
      shippingMethodId: options.lastChoices?.shippingMethodId ?? null,
      expectedTotal: 0,
      paymentMethod: options.cards && !lastMethod ? 'stripe' : 'manual',
      manualMethod: lastMethod ?? options.manualMethods[0],
      saveAddress: user.current?.address === null,
    }
  }

  /** Only the browser has the draft, so the page starts without it, as the server rendered it. */
  function restoreDraft(): void {
    const { paymentMethod, manualMethod, ...draft } = checkout.recall().values
    Object.assign(values.value, draft)
    values.value.address = suggestedAddress(values.value.address)

    const choice = paymentMethod === 'stripe' ? 'stripe' : manualMethod
    const isOffered = options.manualMethods.some(method => method === choice)
    if (isOffered) payment.value = choice
  }

  /** The server picks the cheapest method, but nobody should get a pickup by overlooking it. */
  async function requestFirstQuote(destination: QuoteInput): Promise<void> {
    await checkout.requestQuote(destination)

    const methods = checkout.quote?.shippingMethods ?? []
    const delivery = methods.find(method => !method.pickup)
    if (delivery && delivery !== methods[0]) {
      await checkout.requestQuote({ ...destination, shippingMethodId: delivery.id })
    }
  }

  async function requestQuote(): Promise<void> {
    const { address, billingAddress, vatNumber } = values.value
    const buyer = { ...address, vatNumber, billingCountry: billingAddress?.country }
    const { data: destination } = quoteInput.safeParse(buyer)
    if (!destination) return

    const { shippingMethodId } = values.value
    if (!shippingMethodId) return requestFirstQuote(destination)

    try {
      await checkout.requestQuote({ ...destination, shippingMethodId })
    } catch (error) {
      // The method chosen before may be gone, or may not go to this address.
      if (apiErrorOf(error)?.code !== 'shipping_method_unknown') throw error
      await requestFirstQuote(destination)
    }
  }

  async function placeOrder(input: OrderInput): Promise<void> {
    try {
      const { token, paymentUrl } = await checkout.place(input)
      isPlaced.value = true
      if (paymentUrl) {
        await navigateTo(paymentUrl, { external: true })
      } else {
        forgetCheckoutDraft()
        await navigateTo(`/orders/${token}?placed`)
      }
    } catch (error) {
      // After a refusal, show what is true now. After a lost answer the order may exist, and
      // trying again finds it.
      const wasRefused = apiErrorOf(error)?.message !== undefined
      if (wasRefused) await quoteRequest.run()
      throw error
    }
  }

  async function checkDetails(): Promise<boolean> {
    if (!form.validate(DETAILS_FIELDS)) return false

    const { country } = values.value.billingAddress ?? values.value.address
    await vatNumber.check(values.value.vatNumber, country)
    return form.validate(['vatNumber']) && quoteRequest.run()
  }

  async function next(): Promise<boolean> {
    const step = steps.current.value

    if (step === CHECKOUT_STEPS.payment) {
      if (isPlaced.value || quoteRequest.pending.value) return false
      return form.submit()
    }

    if (step === CHECKOUT_STEPS.details) {
      const areUsable = await checkDetails()
      if (!areUsable) return false
    }

    // A double click must not advance twice.
    if (steps.current.value !== step) return true
    steps.advance()

    if (step === CHECKOUT_STEPS.details && !needsShippingChoice()) steps.advance()
    return true
  }

  /** One delivery needs no choice. A pickup does, since nobody should get one by overlooking it. */
  function needsShippingChoice(): boolean {
    const methods = checkout.quote?.shippingMethods ?? []
    return methods.length > 1 || methods.some(method => method.pickup)
  }

  /** A member whose address and last shipping method still hold starts at the order button. */
  async function skipWhatIsKnown(): Promise<void> {
    const canOrder = cart.buyable && !shop.info.pause
    if (!canOrder || !user.current?.address || !values.value.address.country) return

    const { shippingMethodId } = values.value
    await next()

    const isMethodKept = shippingMethodId === checkout.quote?.shippingMethodId
    if (steps.current.value === CHECKOUT_STEPS.shipping && isMethodKept) steps.advance()
  }

  const payment = computed<PaymentChoice>({
    get: () => (values.value.paymentMethod === 'stripe' ? 'stripe' : values.value.manualMethod),
    set(choice) {
      values.value.paymentMethod = choice === 'stripe' ? 'stripe' : 'manual'
      if (choice !== 'stripe') values.value.manualMethod = choice
    },
  })

  function acceptQuote(quote: typeof checkout.quote): void {
    if (!quote) return
    values.value.shippingMethodId = quote.shippingMethodId
    values.value.expectedTotal = quote.totals.total
    values.value.expectedDue = quote.due
    values.value.expectedUnits = quote.units
  }
  watch(() => checkout.quote, acceptQuote, { flush: 'sync' })

  // The server has the last word on a region or a postcode, whose fields are in the first step.
  watch(form.submitError, error => {
    const names = Object.keys(apiErrorOf(error)?.fields ?? {}).map(path => path.split('.')[0]!)
    if (names.some(name => DETAILS_FIELDS.includes(name))) steps.reopen(CHECKOUT_STEPS.details)
  })

  // A code, the drawer or another tab can change the cart while its quote is on the screen.
  const cartJson = computed(() => JSON.stringify(cart.confirmed))
  watch(cartJson, () => {
    const isOutdated = checkout.quote && JSON.stringify(checkout.quote.cart) !== cartJson.value
    if (!isOutdated) return

    // A refusal was about the cart as it was.
    form.submitError.value = undefined
    quoteRequest.run()
  })

  // Emptying the cart any earlier would flash "Your cart is empty" on this page.
  const finish = useApi(checkout.finish)
  onUnmounted(() => {
    if (isPlaced.value) finish.run()
  })

  function saveDraft(): void {
    if (!isPlaced.value) checkout.keep(values.value)
  }

  onMounted(() => {
    restoreDraft()
    watch(values, saveDraft, { deep: true })
    skipWhatIsKnown()
  })

  // Back from Stripe, a browser may show this page as it was left, with its order already placed.
  useEventListener('pageshow', event => {
    if (event.persisted && isPlaced.value) reloadNuxtApp({ force: true })
  })

  return {
    values,
    form,
    step: steps.current,
    payment,
    placing: computed(() => form.submitting.value || isPlaced.value),
    next,
    refreshQuote: quoteRequest.run,
  }
}
