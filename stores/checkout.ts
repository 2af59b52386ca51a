import type * as z from 'zod'
import type { Created } from '#shared/api'
import { randomKey } from '#shared/keys'
import type { OrderInput, orderInput, QuoteInput } from '#shared/schemas/checkout'

type Draft = Pick<z.input<typeof orderInput>, 'email' | 'address'>

export const useCheckoutStore = defineStore(
  'checkout',
  () => {
    // Stores are looked up before any `await`: after one, the server may be rendering another visitor's page.
    const { $api } = useNuxtApp()
    const user = useUserStore()
    const cart = useCartStore()
    const quote = shallowRef<Created<'/api/checkout/quote'>>()
    const draft = shallowRef<Draft>()
    let idempotencyKey: string | undefined
    let latest = 0

    const contact = computed(() => ({
      email: user.current?.email ?? '',
      address: user.current?.address ?? {
        name: user.current?.name ?? '',
        line1: '',
        line2: '',
        city: '',
        region: '',
        postalCode: '',
        country: '',
      },
    }))

    async function requestQuote(body: QuoteInput) {
      const turn = ++latest
      const answer = await $api('/api/checkout/quote', { method: 'POST', body })
      if (turn !== latest) return
      quote.value = answer
      cart.confirmed = answer.cart
    }

    async function place(body: OrderInput) {
      // The key outlives a failure, so that trying again after a lost answer finds the first order.
      idempotencyKey ??= randomKey()
      const order = await $api('/api/orders', {
        method: 'POST',
        body,
        headers: { 'Idempotency-Key': idempotencyKey },
      })
      idempotencyKey = undefined
      if (user.current && body.saveAddress) user.current.address = body.address
      return order
    }

    /** A new visit to the checkout has no quote, and is a new order. */
    function begin() {
      latest++
      quote.value = idempotencyKey = undefined
    }

    /** Remembers what was typed, for a shopper who leaves to read the terms or turns back at Stripe. */
    function keep({ email, address }: Draft) {
      draft.value = { email, address }
    }

    function finish() {
      $reset()
      cart.$reset()
    }

    function $reset() {
      begin()
      draft.value = undefined
    }

    return { quote, draft, contact, begin, keep, requestQuote, place, finish, $reset }
  },
  { personal: true },
)

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCheckoutStore, import.meta.hot))
