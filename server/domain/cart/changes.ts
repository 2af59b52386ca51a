import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { cartLines, carts, orders, products, variants } from '#db/schema'
import { fullName, unitsLeft, variantTitle } from '#shared/catalog'
import { LIMITS } from '#shared/limits'
import { conflict, found, invalid } from '#platform/errors'
import { readSettings } from '../settings/settings'
import { describeCart, readContents } from './contents'
import { cartToChange, findCart, type CartOwner, type CartRow } from './owner'

const forSale = prepared(db =>
  db
    .select({ variant: variants, name: products.name })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .where(and(eq(variants.id, placeholder('variantId')), eq(products.status, 'active'))),
)

const storedLines = prepared(db =>
  db
    .select()
    .from(cartLines)
    .where(eq(cartLines.cartId, placeholder('id')))
    .orderBy(cartLines.id),
)

const upsertLine = prepared(db =>
  db
    .insert(cartLines)
    .values({
      cartId: placeholder('cartId'),
      variantId: placeholder('variantId'),
      lastName: placeholder('lastName'),
      quantity: placeholder('quantity'),
    })
    .onConflictDoUpdate({
      target: [cartLines.cartId, cartLines.variantId],
      set: { quantity: sql`excluded.quantity` },
    }),
)

/** Runs one change and answers with the cart, and with the token that a guest's cookie must hold. */
function change(db: Db, owner: CartOwner, work: (cart: CartRow) => void) {
  return write(db, () => {
    const cart = cartToChange(db, owner)
    work(cart)
    return { token: cart.token, cart: describeCart(readContents(db, cart)) }
  })
}

function raiseTo(db: Db, cart: CartRow, variantId: number, quantity: number) {
  const { variant, name } = found(forSale(db).get({ variantId }), 'variant_not_found')
  const lastName = fullName(name, variantTitle(variant.options))
  const left = unitsLeft(variant) ?? Infinity
  if (variant.price === null) throw conflict('not_for_sale', { name: lastName })
  if (quantity > LIMITS.quantity)
    throw invalid('quantity_limit', 'quantity', { max: LIMITS.quantity })
  if (quantity > left) throw conflict('out_of_stock', { name: lastName, left })
  upsertLine(db).run({ cartId: cart.id, variantId, lastName, quantity })
}

export function addItem(
  db: Db,
  owner: CartOwner,
  { variantId, quantity }: { variantId: number; quantity: number },
) {
  return change(db, owner, cart => {
    const lines = storedLines(db).all(cart)
    const line = lines.find(line => line.variantId === variantId)
    if (!line && lines.length >= LIMITS.cartLines)
      throw conflict('cart_full', { max: LIMITS.cartLines })
    raiseTo(db, cart, variantId, quantity + (line?.quantity ?? 0))
  })
}

const lineOf = (db: Db, cart: CartRow, variantId: number) =>
  found(
    storedLines(db)
      .all(cart)
      .find(line => line.variantId === variantId),
    'line_not_found',
  )

export function setQuantity(db: Db, owner: CartOwner, variantId: number, quantity: number) {
  return change(db, owner, cart => {
    const line = lineOf(db, cart, variantId)
    // Asking for fewer is always allowed, even while it is still more than there is.
    if (quantity <= line.quantity) upsertLine(db).run({ ...line, quantity })
    else raiseTo(db, cart, variantId, quantity)
  })
}

export function removeItem(db: Db, owner: CartOwner, variantId: number) {
  return change(db, owner, cart => {
    db.delete(cartLines)
      .where(eq(cartLines.id, lineOf(db, cart, variantId).id))
      .run()
  })
}

export function setDiscountCode(db: Db, owner: CartOwner, discountCode: string | null) {
  return change(db, owner, cart => {
    const { verdict } = readContents(db, { ...cart, discountCode })
    if (verdict?.problem) {
      const minimum = {
        amount: verdict.discount?.minimum ?? 0,
        currency: readSettings(db).currency,
      }
      throw invalid(`discount_${verdict.problem}`, 'code', { minimum })
    }
    db.update(carts).set({ discountCode }).where(eq(carts.id, cart.id)).run()
    cart.discountCode = discountCode
  })
}

/** Adds lines to a cart. For a variant in both, the larger quantity wins. */
export function mergeLines(
  db: Db,
  cart: CartRow,
  lines: { variantId: number; lastName: string; quantity: number }[],
  discountCode: string | null,
) {
  const held = new Map(
    storedLines(db)
      .all(cart)
      .map(line => [line.variantId, line.quantity]),
  )
  for (const line of lines) {
    if (line.quantity > (held.get(line.variantId) ?? 0))
      upsertLine(db).run({ ...line, cartId: cart.id })
  }
  if (discountCode) db.update(carts).set({ discountCode }).where(eq(carts.id, cart.id)).run()
}

/** At sign-in, the guest's cart becomes part of the account's. */
export function adoptGuestCart(db: Db, token: string, userId: string) {
  write(db, () => {
    const guest = findCart(db, { token })
    if (!guest) return
    const cart = cartToChange(db, { userId })
    mergeLines(db, cart, storedLines(db).all(guest), guest.discountCode)
    // If an unpaid card order is abandoned, its items must find their way back.
    db.update(orders)
      .set({ cartId: cart.id, idempotencyKey: null })
      .where(and(eq(orders.cartId, guest.id), eq(orders.paymentMethod, 'stripe')))
      .run()
    db.delete(carts).where(eq(carts.id, guest.id)).run()
  })
}

const deleteLines = prepared(db =>
  db.delete(cartLines).where(eq(cartLines.cartId, placeholder('id'))),
)

export function emptyCart(db: Db, cart: CartRow) {
  deleteLines(db).run(cart)
  if (cart.discountCode)
    db.update(carts).set({ discountCode: null }).where(eq(carts.id, cart.id)).run()
}
