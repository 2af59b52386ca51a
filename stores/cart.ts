import type { Cart, CartLine, Product, Variant } from '#shared/api'
import { emptyCart, withItem, withoutItem, withQuantity } from '#shared/cart'
import { sum } from '#shared/pricing/money'
import { isPlainLine, lineKeyOf } from '#shared/cart-lines'
import type { CartItemInput } from '#shared/schemas/cart'

type Personal = Pick<CartItemInput, 'recipient' | 'answers'>

/** The visitor's cart. A change shows at once, and the server's answer then takes its place. */
export const useCartStore = defineStore(
  'cart',
  () => {
    const api = useRequestFetch()

    /** The cart as the server last described it. */
    const confirmed = ref(emptyCart())
    const drawerOpen = ref(false)

    // After a change here, the shop's other tabs call `load`, and the other way round.
    const notifyOtherTabs = useTabEvent('cart', load)
    const optimistic = useOptimistic(confirmed, () => notifyOtherTabs(null))

    const lines = computed(() => optimistic.state.value.lines)
    const totals = computed(() => optimistic.state.value.totals)
    const discount = computed(() => optimistic.state.value.discount)
    const giftCards = computed(() => optimistic.state.value.giftCards)
    const count = computed(() => sum(lines.value.map(line => line.quantity)))
    /** Lines with a problem are left out of an order, so one good line is enough. */
    const buyable = computed(() => lines.value.some(line => !line.problem))

    /** Starts from the cart that the server has at hand while it renders the page. */
    function init(cart: Cart): void {
      optimistic.reset(cart)
    }

    function load(): Promise<void> {
      return optimistic.refresh(() => api('/api/cart'))
    }

    /** Like `load`, from another request that returns the cart, such as the checkout's quote. */
    function loadFrom(request: () => Promise<Cart>): Promise<void> {
      return optimistic.refresh(request)
    }

    async function change(
      apply: (cart: Cart) => Cart,
      request: () => Promise<Cart>,
    ): Promise<void> {
      try {
        await optimistic.change(apply, request)
      } catch (error) {
        // It may have been made although its answer was lost. If this fails too, one error will do.
        load().catch(() => {})
        throw error
      }
    }

    // With `keepalive`, a request is finished even if the tab is closed right after the click.
    function add(product: Product, variant: Variant, quantity: number): Promise<void> {
      const body = { variantId: variant.id, quantity }
      return change(
        cart => withItem(cart, product, variant, quantity),
        () => api('/api/cart/items', { method: 'POST', body, keepalive: true }),
      )
    }

    /** One unit with answers, or a gift card for somebody else. It shows once the server has given it an id. */
    function addPersonal(variantId: number, details: Personal): Promise<void> {
      const body = { variantId, quantity: 1, ...details }
      return changeOnServer(() => api('/api/cart/items', { method: 'POST', body }))
    }

    /** Any other line may have no id yet, and is known by its variant. */
    function pathOf(line: CartLine) {
      return isPlainLine(line) && line.problem !== 'unanswered'
        ? (`/api/cart/items/${line.variantId}` as const)
        : (`/api/cart/lines/${line.id}` as const)
    }

    function setAnswers({ id }: CartLine, answers: string[]): Promise<void> {
      return changeOnServer(() =>
        api(`/api/cart/lines/${id}`, { method: 'PATCH', body: { answers } }),
      )
    }

    function setQuantity(line: CartLine, quantity: number): Promise<void> {
      const body = { quantity }
      return change(
        cart => withQuantity(cart, line, quantity),
        () => api(pathOf(line), { method: 'PATCH', body, keepalive: true }),
      )
    }

    function remove(line: CartLine): Promise<void> {
      return change(
        cart => withoutItem(cart, line),
        () => api(pathOf(line), { method: 'DELETE', keepalive: true }),
      )
    }

    /** For a change whose outcome only the server knows. */
    function changeOnServer(request: () => Promise<Cart>): Promise<void> {
      return change(cart => cart, request)
    }

    function applyCode(code: string): Promise<void> {
      return changeOnServer(() => api('/api/cart/discount', { method: 'PUT', body: { code } }))
    }

    function removeCode(): Promise<void> {
      return changeOnServer(() => api('/api/cart/discount', { method: 'DELETE' }))
    }

    function applyGiftCard(code: string): Promise<void> {
      return changeOnServer(() => api('/api/cart/gift-card', { method: 'PUT', body: { code } }))
    }

    function removeGiftCard(id: number): Promise<void> {
      return changeOnServer(() => api('/api/cart/gift-card', { method: 'DELETE', body: { id } }))
    }

    /** For `/cart?add=ID`, the link of a buy button on another site. Twice still adds one. */
    async function include(variantId: number, answers: string[] = []): Promise<void> {
      const key = lineKeyOf({ variantId, recipient: null, answers })
      if (lines.value.some(line => lineKeyOf(line) === key)) return
      await addPersonal(variantId, { answers })
    }

    /** Placing the order has emptied the cart on the server. */
    function emptyAfterOrder(): Promise<void> {
      return optimistic.change(emptyCart, () => api('/api/cart'))
    }

    function openDrawer(): void {
      drawerOpen.value = true
    }

    function closeDrawer(): void {
      drawerOpen.value = false
    }

    function $reset(): void {
      optimistic.reset(emptyCart())
    }

    return {
      confirmed,
      drawerOpen,
      lines,
      totals,
      discount,
      giftCards,
      count,
      buyable,
      init,
      load,
      loadFrom,
      add,
      addPersonal,
      setAnswers,
      setQuantity,
      remove,
      applyCode,
      removeCode,
      applyGiftCard,
      removeGiftCard,
      include,
      emptyAfterOrder,
      openDrawer,
      closeDrawer,
      $reset,
    }
  },
  { personal: true },
)

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCartStore, import.meta.hot))
