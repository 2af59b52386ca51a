import type { PostResponse } from '#shared/api'
import { newIdempotencyKey } from '#shared/idempotency'
import type { OrderInput, OrderValues, QuoteInput } from '#shared/schemas/checkout'
import { apiErrorOf } from '#shared/api-error'

interface PlacedOrder {
  token: string
  paymentUrl?: string | null
}

export const useCheckoutStore = defineStore(
  'checkout',
  () => {
    // Stores are looked up before any `await`. After one, the server may be rendering another
    // visitor's page.
    const user = useUserStore()
    const cart = useCartStore()
    const shop = useShopStore()
    const errors = useErrorStore()
    const api = useRequestFetch()
    const quoteRequest = useLatestRequest()

    const quote = shallowRef<PostResponse<'/api/checkout/quote'>>()

    /** What the account already knows. */
    const contact = computed(() => ({
      email: user.current?.email ?? '',
      address:
        user.current?.address ??
        emptyAddress(shop.info.country || shop.formatCountry, user.current?.name),
    }))

    /** A new visit to the checkout has no quote. */
    function begin(): void {
      quoteRequest.cancel()
      quote.value = undefined
    }

    /** What was typed in this tab before, unless that was in another person's account. */
    function recall(): CheckoutDraft {
      const draft = readCheckoutDraft()
      const isOwn = draft?.userId === undefined || draft.userId === user.current?.id
      return draft && isOwn ? draft : { values: {} }
    }

    /** Keeps what was typed, for a shopper who reloads, reads the terms or turns back at Stripe. */
    function keep(values: Partial<OrderValues>): void {
      const draft = recall()
      const userId = user.current?.id
      saveCheckoutDraft({ ...draft, userId, values: { ...draft.values, ...values } })
    }

    function requestQuote(body: QuoteInput): Promise<void> {
      const isLatest = quoteRequest.start()
      return cart.loadFrom(async () => {
        const answer = await api('/api/checkout/quote', { method: 'POST', body })
        if (isLatest()) quote.value = answer
        return answer.cart
      })
    }

    /** The key is in the draft until an answer comes, so that even a reload finds the first order. */
    async function send(body: OrderInput): Promise<PlacedOrder> {
      const key = recall().unanswered?.key ?? newIdempotencyKey()
      saveCheckoutDraft({ ...recall(), unanswered: { key, body } })

      try {
        const headers = { 'Idempotency-Key': key }
        return await api('/api/orders', { method: 'POST', body, headers })
      } catch (error) {
        // An earlier try with other details was placed. The shopper is told, and led to it.
        const token = apiErrorOf(error)?.savedToken
        if (!token) throw error
        errors.report(error)
        return { token }
      }
    }

    async function place(body: OrderInput): Promise<PlacedOrder> {
      const buyerId = user.current?.id
      const order = await send(body)
      saveCheckoutDraft({ ...recall(), unanswered: undefined })

      const isSameBuyer = user.current?.id === buyerId
      if (body.saveAddress && isSameBuyer) user.setAddress(body.address)
      return order
    }

    /** For an empty cart, from which nothing new can be ordered: was it an order that emptied it? */
    async function findLostOrder(): Promise<PlacedOrder | undefined> {
      const { unanswered } = recall()
      if (!unanswered) return undefined

      try {
        return await place(unanswered.body)
      } catch (error) {
        if (apiErrorOf(error)?.code !== 'cart_empty') throw error
        saveCheckoutDraft({ ...recall(), unanswered: undefined })
        return undefined
      }
    }

    function finish(): Promise<void> {
      begin()
      return cart.emptyAfterOrder()
    }

    function $reset(): void {
      begin()
    }

    return {
      quote,
      contact,
      begin,
      recall,
      keep,
      requestQuote,
      place,
      findLostOrder,
      finish,
      $reset,
    }
  },
  { personal: true },
)

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCheckoutStore, import.meta.hot))
