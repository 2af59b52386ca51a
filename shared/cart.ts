import type { Cart, CartLine, Product, Variant } from './api'
import { variantTitle } from './catalog/products'
import { priceCart } from './pricing/totals'

// What a change will make of a cart, worked out before the server has answered.

export function emptyCart(): Cart {
  return { lines: [], unpaidOrder: null, discount: null, totals: priceCart([]).totals }
}

/** A code with a minimum stops and starts to apply as the cart changes. */
function withMinimumChecked(discount: Cart['discount'], subtotal: number): Cart['discount'] {
  if (!discount?.offer) return discount
  const { minimum, ...terms } = discount.offer
  if (subtotal < minimum) return { ...discount, problem: 'minimum', terms: null }
  return { ...discount, problem: null, terms }
}

/** The cart with other lines, priced by the same function that the server uses. */
function withLines(cart: Cart, lines: CartLine[]): Cart {
  const buyableLines = lines.filter(line => !line.problem)
  const { subtotal } = priceCart(buyableLines).totals
  const discount = withMinimumChecked(cart.discount, subtotal)
  const { totals } = priceCart(buyableLines, { discount: discount?.terms ?? undefined })
  return { ...cart, lines, discount, totals }
}

export function withQuantity(cart: Cart, variantId: number, quantity: number): Cart {
  const lines = cart.lines.map(line => {
    if (line.variantId !== variantId) return line
    const problem = quantity <= line.maxQuantity ? null : line.problem
    return { ...line, quantity, problem }
  })
  return withLines(cart, lines)
}

export function withItem(cart: Cart, product: Product, variant: Variant, quantity: number): Cart {
  const existing = cart.lines.find(line => line.variantId === variant.id)
  if (existing) return withQuantity(cart, variant.id, existing.quantity + quantity)

  const line = {
    variantId: variant.id,
    productId: product.id,
    quantity,
    name: product.name,
    slug: product.slug,
    title: variantTitle(variant.options),
    sku: variant.sku,
    imageUrl: variant.imageUrl ?? product.images[0]?.url ?? null,
    unitPrice: variant.price ?? 0,
    maxQuantity: variant.maxQuantity,
    problem: null,
  }
  return withLines(cart, [...cart.lines, line])
}

export function withoutItem(cart: Cart, variantId: number): Cart {
  const lines = cart.lines.filter(line => line.variantId !== variantId)
  return withLines(cart, lines)
}
