import type { PostResponse } from '#shared/api'
import { randomKey } from '#shared/keys'
import type { OrderInput, OrderValues, QuoteInput } from '#shared/schemas/checkout'

export const useCheckoutStore = defineStore(
  'checkout',
  () => {
    // Stores are looked up before any `await`. After one, the server may be rendering another
    // visitor's page.
    const user = useUserStore()
    const cart = useCartStore()
    const shop = useShopStore()
    const api = useRequestFetch()
    const quoteRequest = useLatestRequest()

    const quote = shallowRef<PostResponse<'/api/checkout/quote'>>()
    let idempotencyKey: string | undefined

    /** What the account already knows. */
    const contact = computed(() => ({
      email: user.current?.email ?? '',
      address:
        user.current?.address ??
        emptyAddress(shop.info.country || shop.formatCountry, user.current?.name),
    }))

    /** A new visit to the checkout has no quote, and is a new order. */
    function begin(): void {
      quoteRequest.cancel()
      quote.value = undefined
      idempotencyKey = undefined
    }

    /** What was typed in this tab before, unless that was in another person's account. */
    function recall(): Partial<OrderValues> {
      const draft = readCheckoutDraft()
      const isOwn = draft?.userId === undefined || draft.userId === user.current?.id
      return draft && isOwn ? draft.values : {}
    }

    /** Keeps what was typed, for a shopper who reloads, reads the terms or turns back at Stripe. */
    function keep(values: Partial<OrderValues>): void {
      saveCheckoutDraft({ userId: user.current?.id, values: { ...recall(), ...values } })
    }

    function requestQuote(body: QuoteInput): Promise<void> {
      const isLatest = quoteRequest.start()
      return cart.loadFrom(async () => {
        const answer = await api('/api/checkout/quote', { method: 'POST', body })
        if (isLatest()) quote.value = answer
        return answer.cart
      })
    }

    async function place(body: OrderInput) {
      // The key outlives a failure, so that trying again after a lost answer finds the first order.
      idempotencyKey ??= randomKey()
      const headers = { 'Idempotency-Key': idempotencyKey }
      const buyerId = user.current?.id

      const order = await api('/api/orders', { method: 'POST', body, headers })
      idempotencyKey = undefined

      const isSameBuyer = user.current?.id === buyerId
      if (body.saveAddress && isSameBuyer) user.setAddress(body.address)
      return order
    }

    function finish(): Promise<void> {
      begin()
      return cart.emptyAfterOrder()
    }

    function $reset(): void {
      begin()
    }

    return { quote, contact, begin, recall, keep, requestQuote, place, finish, $reset }
  },
  { personal: true },
)

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCheckoutStore, import.meta.hot))
