import type { Reply } from '#shared/api'
import { failureOf } from '#shared/failure'
import { orderInput, quoteInput } from '#shared/schemas/checkout'

const DETAILS = 0
const PAYMENT = 2

/** The checkout's one form, taken a step at a time, and kept in line with the server's quote. */
export function useCheckoutForm(options: Reply<'/api/checkout/options'>) {
  const checkout = useCheckoutStore()
  const user = useUserStore()
  const cart = useCartStore()
  const steps = provideSteps()
  let placed = false
  checkout.begin()

  const { values, ...form } = useForm(orderInput, {
    initial: () => ({
      ...(checkout.draft ?? checkout.contact),
      shippingMethodId: 0,
      expectedTotal: 0,
      paymentMethod: options.cards ? ('stripe' as const) : ('manual' as const),
      manualMethod: options.manualMethods[0],
      saveAddress: user.current?.address === null,
    }),
    async submit(data) {
      const order = await checkout.place(data).catch(async error => {
        // After a refusal, show what is true now. After a lost answer the order may exist, and trying again finds it.
        if (failureOf(error)?.message) await requote.run()
        throw error
      })
      placed = true
      await navigateTo(order.paymentUrl ?? `/orders/${order.token}?placed`, {
        external: Boolean(order.paymentUrl),
      })
      // The form stays busy until the next page has loaded and taken its place.
      await new Promise(() => {})
    },
  })

  // Emptying the cart any earlier would flash "Your cart is empty" here.
  onUnmounted(() => (placed ? checkout.finish() : checkout.keep(values.value)))

  const requote = useApi(async () => {
    const place = quoteInput.safeParse(values.value.address).data
    if (!place) return
    // The method chosen before may be gone, or may not go to this address.
    await checkout
      .requestQuote({ ...place, shippingMethodId: values.value.shippingMethodId || undefined })
      .catch(error => {
        if (failureOf(error)?.code !== 'shipping_method_unknown') throw error
        return checkout.requestQuote(place)
      })
  })

  watch(
    () => checkout.quote,
    quote => {
      if (quote)
        Object.assign(values.value, {
          shippingMethodId: quote.shippingMethodId,
          expectedTotal: quote.totals.total,
          expectedUnits: quote.units,
        })
    },
    { flush: 'sync' },
  )

  // A code, the drawer or another tab can change the cart while its quote is on the screen.
  watch(
    () => JSON.stringify(cart.confirmed),
    now => checkout.quote && JSON.stringify(checkout.quote.cart) !== now && requote.run(),
  )

  async function next() {
    const step = steps.current.value
    if (step === PAYMENT) return !requote.pending.value && form.submit()
    if (step === DETAILS && !(form.validate(['email', 'address']) && (await requote.run())))
      return false
    if (steps.current.value === step) steps.advance()
    return true
  }

  /** The order's two payment fields as the one choice that the shopper makes. */
  const payment = computed({
    get: () =>
      values.value.paymentMethod === 'stripe' ? ('stripe' as const) : values.value.manualMethod,
    set: choice =>
      Object.assign(
        values.value,
        choice === 'stripe'
          ? { paymentMethod: choice }
          : { paymentMethod: 'manual', manualMethod: choice },
      ),
  })

  return { values, form, payment, next, refreshQuote: () => requote.run() }
}
