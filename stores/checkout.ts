import type { Created } from '#shared/api'
import { randomKey } from '#shared/keys'
import type { OrderInput, QuoteInput } from '#shared/schemas/checkout'

export const useCheckoutStore = defineStore('checkout', () => {
  // Stores are looked up before any `await`: after one, the server may be rendering another visitor's page.
  const { $api } = useNuxtApp()
  const user = useUserStore()
  const cart = useCartStore()
  const quote = shallowRef<Created<'/api/checkout/quote'>>()
  let idempotencyKey: string | undefined
  let latest = 0

  const contact = computed(() => ({
    email: user.current?.email ?? '',
    address: user.current?.address ?? { name: user.current?.name ?? '', line1: '', line2: '', city: '', region: '', postalCode: '', country: '' },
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
    const order = await $api('/api/orders', { method: 'POST', body, headers: { 'Idempotency-Key': idempotencyKey } })
    idempotencyKey = undefined
    if (user.current && body.saveAddress) user.current.address = body.address
    return order
  }

  /** Called once the order's page has replaced the checkout, which would otherwise flash its empty state. */
  function finish() {
    $reset()
    cart.$reset()
  }

  function $reset() {
    latest++
    quote.value = undefined
  }

  return { quote, contact, requestQuote, place, finish, $reset }
}, { personal: true })

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCheckoutStore, import.meta.hot))
