import type { Cart, CartLine, Product, Variant } from '#shared/api'
import { variantTitle } from '#shared/catalog'
import { sum } from '#shared/money'
import { priceCart } from '#shared/pricing'

/** The cart with other lines, priced by the same function that the server uses. */
function withLines(cart: Cart, lines: CartLine[]): Cart {
  return {
    ...cart,
    lines,
    totals: priceCart(
      lines.filter(line => !line.problem),
      { discount: cart.discount?.terms ?? undefined },
    ).totals,
  }
}

function withQuantity(cart: Cart, variantId: number, quantity: number) {
  return withLines(
    cart,
    cart.lines.map(line =>
      line.variantId === variantId
        ? { ...line, quantity, problem: quantity <= line.maxQuantity ? null : line.problem }
        : line,
    ),
  )
}

function withItem(cart: Cart, product: Product, variant: Variant, quantity: number) {
  const { id: variantId, sku, maxQuantity, price, options, imageUrl } = variant
  const held = cart.lines.find(line => line.variantId === variantId)
  if (held) return withQuantity(cart, variantId, held.quantity + quantity)
  return withLines(cart, [
    ...cart.lines,
    {
      ...{
        variantId,
        quantity,
        sku,
        maxQuantity,
        productId: product.id,
        name: product.name,
        slug: product.slug,
      },
      title: variantTitle(options),
      imageUrl: imageUrl ?? product.images[0]?.url ?? null,
      unitPrice: price ?? 0,
      problem: null,
    },
  ])
}

const emptyCart = (): Cart => ({
  lines: [],
  unpaidOrder: null,
  discount: null,
  totals: priceCart([]).totals,
})

export const useCartStore = defineStore('cart', () => {
  const { $api } = useNuxtApp()
  const confirmed = ref(emptyCart())
  const drawerOpen = ref(false)
  const tellTabs = useTabEvent('cart', () => load())
  const { state, change, refresh } = useOptimistic(confirmed, () => tellTabs(null))

  const lines = computed(() => state.value.lines)
  const totals = computed(() => state.value.totals)
  const discount = computed(() => state.value.discount)
  const count = computed(() => sum(lines.value.map(line => line.quantity)))
  const buyable = computed(() => lines.value.some(line => !line.problem))

  const add = (product: Product, variant: Variant, quantity: number) =>
    change(
      cart => withItem(cart, product, variant, quantity),
      () =>
        $api('/api/cart/items', {
          method: 'POST',
          body: { variantId: variant.id, quantity },
          keepalive: true,
        }),
    )

  const setQuantity = (variantId: number, quantity: number) =>
    change(
      cart => withQuantity(cart, variantId, quantity),
      () =>
        $api(`/api/cart/items/${variantId}`, {
          method: 'PATCH',
          body: { quantity },
          keepalive: true,
        }),
    )

  const remove = (variantId: number) =>
    change(
      cart =>
        withLines(
          cart,
          cart.lines.filter(line => line.variantId !== variantId),
        ),
      () => $api(`/api/cart/items/${variantId}`, { method: 'DELETE', keepalive: true }),
    )

  /** For changes whose outcome cannot be guessed. */
  const ask = (request: () => Promise<Cart>) => change(cart => cart, request)
  const applyCode = (code: string) =>
    ask(() => $api('/api/cart/discount', { method: 'PUT', body: { code } }))
  const removeCode = () => ask(() => $api('/api/cart/discount', { method: 'DELETE' }))

  /** A buy button's link names only a variant. Following it twice still puts one in the cart. */
  async function include(variantId: number) {
    if (!lines.value.some(line => line.variantId === variantId))
      await ask(() => $api('/api/cart/items', { method: 'POST', body: { variantId, quantity: 1 } }))
  }

  const load = (): Promise<void> => refresh(() => $api('/api/cart'))

  function $reset() {
    confirmed.value = emptyCart()
    tellTabs(null)
  }

  return {
    confirmed,
    drawerOpen,
    lines,
    totals,
    discount,
    count,
    buyable,
    add,
    setQuantity,
    remove,
    applyCode,
    removeCode,
    include,
    load,
    $reset,
  }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCartStore, import.meta.hot))
