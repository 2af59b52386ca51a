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
  checkout.$reset()

  const { values, ...form } = useForm(orderInput, {
    initial: () => ({
      ...checkout.contact,
      shippingMethodId: 0,
      expectedTotal: 0,
      paymentMethod: options.cards ? 'stripe' as const : 'manual' as const,
      manualMethod: options.manualMethods[0],
      saveAddress: user.current?.address === null,
    }),
    async submit(data) {
      const order = await checkout.place(data).catch(async (error) => {
        // The shop changed under the shopper. Show what is true now, beside the refusal.
        if (failureOf(error)?.status) await refreshQuote()
        throw error
      })
      // On the way to Stripe this never resolves, so the form stays busy until the page has gone.
      await navigateTo(order.paymentUrl ?? `/orders/${order.token}?placed`, { external: Boolean(order.paymentUrl) })
      checkout.finish()
    },
  })

  const requote = useApi(async () => {
    const place = quoteInput.safeParse(values.value.address).data
    if (!place) return
    // Ask for what is offered first: the method chosen before may not go to this address.
    await checkout.requestQuote(place)
    const chosen = checkout.quote?.shippingMethods.find(({ id }) => id === values.value.shippingMethodId)
    if (chosen && chosen.id !== checkout.quote?.shippingMethodId) await checkout.requestQuote({ ...place, shippingMethodId: chosen.id })
  })

  watch(() => checkout.quote, (quote) => {
    if (quote) Object.assign(values.value, { expectedTotal: quote.totals.total, expectedUnits: quote.units })
  })

  // A code, the drawer or another tab can change the cart while its quote is on the screen.
  watch(() => JSON.stringify(cart.confirmed), () => checkout.quote && JSON.stringify(checkout.quote.cart) !== JSON.stringify(cart.confirmed) && refreshQuote())

  async function refreshQuote() {
    const done = await requote.run()
    if (done && checkout.quote) values.value.shippingMethodId = checkout.quote.shippingMethodId
    return done
  }

  async function next() {
    if (requote.pending.value && steps.current.value === PAYMENT) return false
    if (steps.current.value === PAYMENT) return form.submit()
    const step = steps.current.value
    if (step === DETAILS && !(form.validate(['email', 'address']) && await refreshQuote())) return false
    if (steps.current.value === step) steps.advance()
    return true
  }

  /** The order's two payment fields as the one choice that the shopper makes. */
  const payment = computed({
    get: () => values.value.paymentMethod === 'stripe' ? 'stripe' as const : values.value.manualMethod,
    set: choice => Object.assign(values.value, choice === 'stripe' ? { paymentMethod: choice } : { paymentMethod: 'manual', manualMethod: choice }),
  })

  return { values, form, payment, next, refreshQuote }
}
