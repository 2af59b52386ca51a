import type { Cart, CartLine, Product, Variant } from './api'
import { variantTitle } from './catalog/products'
import { priceCart, subtotalOf, withoutGiftCards } from './pricing/totals'
import { lineKeyOf, isPlainLine } from './cart-lines'

// What a change will make of a cart, worked out before the server has answered.

const NO_ID_YET = 0

export function emptyCart(): Cart {
  const { totals } = priceCart([])
  return { lines: [], unpaidOrder: null, discount: null, giftCards: [], totals }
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
  const subtotal = subtotalOf(withoutGiftCards(buyableLines))
  const discount = withMinimumChecked(cart.discount, subtotal)
  const { totals } = priceCart(buyableLines, { discount: discount?.terms ?? undefined })
  return { ...cart, lines, discount, totals }
}

export function withQuantity(cart: Cart, changed: CartLine, quantity: number): Cart {
  const lines = cart.lines.map(line => {
    if (lineKeyOf(line) !== lineKeyOf(changed)) return line
    const isMended = line.problem === 'short' && quantity <= line.maxQuantity
    const problem = isMended ? null : line.problem
    return { ...line, quantity, problem }
  })
  return withLines(cart, lines)
}

export function withItem(cart: Cart, product: Product, variant: Variant, quantity: number): Cart {
  const existing = cart.lines.find(line => line.variantId === variant.id && isPlainLine(line))
  if (existing) return withQuantity(cart, existing, existing.quantity + quantity)

  const line = {
    id: NO_ID_YET,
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
    giftCard: product.giftCard,
    recipient: null,
    questions: [],
    answers: [],
    leadDays: product.leadDays,
    backorderOn: variant.backorderOn,
    noWithdrawal: product.noWithdrawal,
    hasFiles: variant.hasFiles,
    problem: null,
  }
  return withLines(cart, [...cart.lines, line])
}

export function withoutItem(cart: Cart, removed: CartLine): Cart {
  const lines = cart.lines.filter(line => lineKeyOf(line) !== lineKeyOf(removed))
  return withLines(cart, lines)
}
