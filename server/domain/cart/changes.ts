import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { cartLines, carts, products, variants } from '#db/schema'
import { conflict, invalid, notFound } from '#platform/errors'
import { fullName, unitsLeft, variantTitle } from '#shared/catalog/products'
import { LIMITS } from '#shared/limits'
import { assertCodeIsValid } from '../pricing/discount-codes'
import { describeCart, readContents } from './contents'
import { ensureCart, findCart, type Cart, type CartOwner } from './owner'
import { moveCardOrders } from './unpaid-order'

interface CartItem {
  variantId: number
  quantity: number
}

export interface NewCartLine extends CartItem {
  productName: string
}

export interface ChangedCart {
  /** What a guest's cookie must hold. An account's cart has none. */
  token: string | null
  cart: ReturnType<typeof describeCart>
}

/** Two full carts merge whole. Signing in again and again must not grow one without end. */
const MAX_MERGED_LINES = 2 * LIMITS.cartLines

const selectActiveVariant = prepared(db =>
  db
    .select({ variant: variants, name: products.name })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .where(and(eq(variants.id, placeholder('variantId')), eq(products.status, 'active'))),
)

const selectLines = prepared(db =>
  db
    .select()
    .from(cartLines)
    .where(eq(cartLines.cartId, placeholder('cartId')))
    .orderBy(cartLines.id),
)

const upsertLine = prepared(db =>
  db
    .insert(cartLines)
    .values({
      cartId: placeholder('cartId'),
      variantId: placeholder('variantId'),
      productName: placeholder('productName'),
      quantity: placeholder('quantity'),
    })
    .onConflictDoUpdate({
      target: [cartLines.cartId, cartLines.variantId],
      set: { quantity: sql`excluded.quantity` },
    }),
)

const deleteLines = prepared(db =>
  db.delete(cartLines).where(eq(cartLines.cartId, placeholder('cartId'))),
)

function storedLines(db: Db, cart: Cart) {
  return selectLines(db).all({ cartId: cart.id })
}

function getLine(db: Db, cart: Cart, variantId: number) {
  const line = storedLines(db, cart).find(candidate => candidate.variantId === variantId)
  if (!line) throw notFound('line_not_found')
  return line
}

function storeDiscountCode(db: Db, cart: Cart, discountCode: string | null) {
  db.update(carts).set({ discountCode }).where(eq(carts.id, cart.id)).run()
}

function describeChangedCart(db: Db, cart: Cart): ChangedCart {
  const contents = readContents(db, cart)
  return { token: cart.token, cart: describeCart(contents) }
}

/** Sets a line to a larger quantity, if the shop can sell that many. */
function raiseQuantity(db: Db, cart: Cart, { variantId, quantity }: CartItem) {
  const row = selectActiveVariant(db).get({ variantId })
  if (!row) throw notFound('variant_not_found')

  const { variant } = row
  const name = fullName(row.name, variantTitle(variant.options))
  if (variant.price === null) throw conflict('not_for_sale', { name })
  if (quantity > LIMITS.quantity) {
    throw invalid('quantity_limit', 'quantity', { max: LIMITS.quantity })
  }

  const left = unitsLeft(variant)
  if (left !== null && quantity > left) throw conflict('out_of_stock', { name, left })

  upsertLine(db).run({ cartId: cart.id, variantId, productName: name, quantity })
}

export function addItem(db: Db, owner: CartOwner, { variantId, quantity }: CartItem): ChangedCart {
  return write(db, () => {
    const cart = ensureCart(db, owner)
    const lines = storedLines(db, cart)

    const line = lines.find(candidate => candidate.variantId === variantId)
    if (!line && lines.length >= LIMITS.cartLines) {
      throw conflict('cart_full', { max: LIMITS.cartLines })
    }

    const alreadyInCart = line?.quantity ?? 0
    raiseQuantity(db, cart, { variantId, quantity: alreadyInCart + quantity })
    return describeChangedCart(db, cart)
  })
}

export function setQuantity(db: Db, owner: CartOwner, item: CartItem): ChangedCart {
  return write(db, () => {
    const cart = ensureCart(db, owner)
    const line = getLine(db, cart, item.variantId)

    if (item.quantity > line.quantity) {
      raiseQuantity(db, cart, item)
    } else {
      // Asking for fewer is always allowed, even while it is still more than there is.
      upsertLine(db).run({ ...line, quantity: item.quantity })
    }

    return describeChangedCart(db, cart)
  })
}

export function removeItem(db: Db, owner: CartOwner, variantId: number): ChangedCart {
  return write(db, () => {
    const cart = ensureCart(db, owner)
    const line = getLine(db, cart, variantId)

    db.delete(cartLines).where(eq(cartLines.id, line.id)).run()
    return describeChangedCart(db, cart)
  })
}

/** Null removes the code. */
export function setDiscountCode(
  db: Db,
  owner: CartOwner,
  discountCode: string | null,
): ChangedCart {
  return write(db, () => {
    const cart = ensureCart(db, owner)
    const cartWithCode = { ...cart, discountCode }
    const { checkedCode } = readContents(db, cartWithCode)
    if (checkedCode) assertCodeIsValid(db, checkedCode, 'code')

    storeDiscountCode(db, cart, discountCode)
    return describeChangedCart(db, cartWithCode)
  })
}

/** Adds lines, and a code if there is one. For a variant in both, the larger quantity wins. */
export function mergeIntoCart(
  db: Db,
  cart: Cart,
  lines: NewCartLine[],
  discountCode: string | null,
): void {
  const existingLines = storedLines(db, cart)
  const quantities = new Map(existingLines.map(line => [line.variantId, line.quantity]))

  for (const line of lines) {
    const alreadyInCart = quantities.get(line.variantId) ?? 0
    const hasRoom = alreadyInCart > 0 || quantities.size < MAX_MERGED_LINES
    if (!hasRoom || line.quantity <= alreadyInCart) continue
    upsertLine(db).run({ ...line, cartId: cart.id })
    quantities.set(line.variantId, line.quantity)
  }

  if (discountCode) storeDiscountCode(db, cart, discountCode)
}

/** At sign-in, the guest's cart becomes part of the account's. */
export function mergeGuestCart(db: Db, token: string, userId: string): void {
  write(db, () => {
    const guestCart = findCart(db, { token })
    if (!guestCart) return

    const accountCart = ensureCart(db, { userId })
    mergeIntoCart(db, accountCart, storedLines(db, guestCart), guestCart.discountCode)
    moveCardOrders(db, guestCart.id, accountCart.id)

    db.delete(carts).where(eq(carts.id, guestCart.id)).run()
  })
}

export function emptyCart(db: Db, cart: Cart): void {
  deleteLines(db).run({ cartId: cart.id })
  if (cart.discountCode) storeDiscountCode(db, cart, null)
}
