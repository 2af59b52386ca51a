import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { cartLines, carts, products, variants } from '#db/schema'
import { conflict, invalid, notFound } from '#platform/errors'
import { fullName, unitsLeft, variantTitle } from '#shared/catalog/products'
import { LIMITS } from '#shared/limits'
import { assertCodeIsValid } from '../pricing/discount-codes'
import { readContents } from './contents'
import { describeCart } from './describe'
import { ensureCart, findCart, type Cart, type CartOwner } from './owner'
import { moveCardOrders } from './unpaid-order'
import { hasRecipient, NO_RECIPIENT } from '#shared/gift-cards'
import { lineKeyOf } from '#shared/cart-lines'
import { givenAnswers } from '#shared/questions'
import { checkAnswers } from '../questions/answers'
import { sum } from '#shared/pricing/money'
import type { CartItemInput, LineChangeInput } from '#shared/schemas/cart'

/** A line by its id, or a variant's line. */
type LineChoice = { id: number } | { variantId: number }

type StoredLine = typeof cartLines.$inferSelect
export type NewCartLine = Omit<StoredLine, 'id' | 'cartId'>

export interface ChangedCart {
  /** What a guest's cookie must hold. An account's cart has none. */
  token: string | null
  cart: ReturnType<typeof describeCart>
}

/** Two full carts merge whole. Signing in again and again must not grow one without end. */
const MAX_MERGED_LINES = 2 * LIMITS.cartLines

const selectActiveVariant = prepared(db =>
  db
    .select({
      variant: variants,
      name: products.name,
      giftCard: products.giftCard,
      questions: products.questions,
    })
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
      recipient: placeholder('recipient'),
      answers: placeholder('answers'),
    })
    .onConflictDoUpdate({
      target: [cartLines.cartId, cartLines.variantId, cartLines.recipient, cartLines.answers],
      set: { quantity: sql`excluded.quantity` },
    }),
)

const deleteLines = prepared(db =>
  db.delete(cartLines).where(eq(cartLines.cartId, placeholder('cartId'))),
)

function storedLines(db: Db, cart: Cart) {
  return selectLines(db).all({ cartId: cart.id })
}

/** Of a variant's lines, the one with neither recipient nor answers comes first. */
function findLine(lines: StoredLine[], choice: LineChoice) {
  if ('id' in choice) return lines.find(line => line.id === choice.id)

  const ofVariant = lines.filter(line => line.variantId === choice.variantId)
  return (
    ofVariant.find(line => !hasRecipient(line.recipient) && line.answers.length === 0) ??
    ofVariant[0]
  )
}

function getLine(db: Db, cart: Cart, choice: LineChoice) {
  const line = findLine(storedLines(db, cart), choice)
  if (!line) throw notFound('line_not_found')
  return line
}

function deleteLine(db: Db, { id }: StoredLine) {
  db.delete(cartLines).where(eq(cartLines.id, id)).run()
}

function storeDiscountCode(db: Db, cart: Cart, discountCode: string | null) {
  db.update(carts).set({ discountCode }).where(eq(carts.id, cart.id)).run()
}

export function describeChangedCart(db: Db, cart: Cart): ChangedCart {
  const contents = readContents(db, cart)
  return { token: cart.token, cart: describeCart(db, contents) }
}

function getActiveVariant(db: Db, variantId: number) {
  const row = selectActiveVariant(db).get({ variantId })
  if (!row) throw notFound('variant_not_found')
  return { ...row, name: fullName(row.name, variantTitle(row.variant.options)) }
}

/** Adds units to a line, which may be new, if the shop can sell that many. */
function addUnits(db: Db, cart: Cart, wanted: Omit<NewCartLine, 'productName'>) {
  const { variantId, quantity: added, answers } = wanted
  const { variant, name, giftCard } = getActiveVariant(db, variantId)
  if (variant.price === null) throw conflict('not_for_sale', { name })

  const recipient = giftCard ? wanted.recipient : NO_RECIPIENT
  const lines = storedLines(db, cart)
  const line = lines.find(other => lineKeyOf(other) === lineKeyOf({ ...wanted, recipient }))
  if (!line && lines.length >= LIMITS.cartLines) {
    throw conflict('cart_full', { max: LIMITS.cartLines })
  }

  const quantity = (line?.quantity ?? 0) + added
  const max = giftCard ? LIMITS.giftCardsBought : LIMITS.quantity
  if (quantity > max) throw invalid('quantity_limit', 'quantity', { max })

  const ofVariant = lines.filter(other => other.variantId === variantId)
  const units = sum(ofVariant.map(other => other.quantity)) + added
  const left = unitsLeft(variant)
  if (left !== null && units > left) throw conflict('out_of_stock', { name, left })

  upsertLine(db).run({
    cartId: cart.id,
    variantId,
    productName: name,
    quantity,
    recipient,
    answers,
  })
}

/** As a cart stores them. */
function readAnswers(db: Db, variantId: number, texts?: string[]) {
  const { questions } = getActiveVariant(db, variantId)
  return givenAnswers({ questions, answers: checkAnswers(questions, texts) })
}

export function addItem(db: Db, owner: CartOwner, item: CartItemInput): ChangedCart {
  return write(db, () => {
    const cart = ensureCart(db, owner)
    const { variantId, quantity, recipient = NO_RECIPIENT } = item
    const answers = readAnswers(db, variantId, item.answers)
    addUnits(db, cart, { variantId, quantity, recipient, answers })
    return describeChangedCart(db, cart)
  })
}

function setQuantity(db: Db, cart: Cart, line: StoredLine, quantity: number) {
  if (quantity > line.quantity) {
    addUnits(db, cart, { ...line, quantity: quantity - line.quantity })
  } else {
    // Asking for fewer is always allowed, even while it is still more than there is.
    upsertLine(db).run({ ...line, quantity })
  }
}

/** A line that becomes just like another joins it. */
function setAnswers(db: Db, cart: Cart, line: StoredLine, texts: string[]) {
  const answers = readAnswers(db, line.variantId, texts)
  const key = lineKeyOf({ ...line, answers })
  const twin = storedLines(db, cart).find(other => other.id !== line.id && lineKeyOf(other) === key)

  if (twin) {
    deleteLine(db, line)
    addUnits(db, cart, { ...line, answers })
  } else {
    db.update(cartLines).set({ answers }).where(eq(cartLines.id, line.id)).run()
  }
}

export function changeLine(
  db: Db,
  owner: CartOwner,
  choice: LineChoice,
  { quantity, answers }: LineChangeInput,
): ChangedCart {
  return write(db, () => {
    const cart = ensureCart(db, owner)
    if (quantity) setQuantity(db, cart, getLine(db, cart, choice), quantity)
    if (answers) setAnswers(db, cart, getLine(db, cart, choice), answers)
    return describeChangedCart(db, cart)
  })
}

export function removeItem(db: Db, owner: CartOwner, choice: LineChoice): ChangedCart {
  return write(db, () => {
    const cart = ensureCart(db, owner)
    deleteLine(db, getLine(db, cart, choice))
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

export function storeGiftCards(db: Db, cart: Cart, giftCardHashes: string[]): Cart {
  db.update(carts).set({ giftCardHashes }).where(eq(carts.id, cart.id)).run()
  return { ...cart, giftCardHashes }
}

/** Adds lines, gift cards and a code. For a line that is in both, the larger quantity wins. */
export function mergeIntoCart(
  db: Db,
  cart: Cart,
  lines: NewCartLine[],
  { discountCode, giftCardHashes }: Pick<Cart, 'discountCode' | 'giftCardHashes'>,
): void {
  const existingLines = storedLines(db, cart)
  const quantities = new Map(existingLines.map(line => [lineKeyOf(line), line.quantity]))

  for (const line of lines) {
    const alreadyInCart = quantities.get(lineKeyOf(line)) ?? 0
    const hasRoom = alreadyInCart > 0 || quantities.size < MAX_MERGED_LINES
    if (!hasRoom || line.quantity <= alreadyInCart) continue
    upsertLine(db).run({ ...line, cartId: cart.id })
    quantities.set(lineKeyOf(line), line.quantity)
  }

  if (discountCode) storeDiscountCode(db, cart, discountCode)
  const allHashes = [...new Set([...giftCardHashes, ...cart.giftCardHashes])]
  storeGiftCards(db, cart, allHashes.slice(0, LIMITS.giftCardsUsed))
}

/** At sign-in, the guest's cart becomes part of the account's. */
export function mergeGuestCart(db: Db, token: string, userId: string): void {
  write(db, () => {
    const guestCart = findCart(db, { token })
    if (!guestCart) return

    const accountCart = ensureCart(db, { userId })
    mergeIntoCart(db, accountCart, storedLines(db, guestCart), guestCart)
    moveCardOrders(db, guestCart.id, accountCart.id)

    db.delete(carts).where(eq(carts.id, guestCart.id)).run()
  })
}

export function emptyCart(db: Db, cart: Cart): void {
  deleteLines(db).run({ cartId: cart.id })
  if (cart.discountCode) storeDiscountCode(db, cart, null)
  if (cart.giftCardHashes.length > 0) storeGiftCards(db, cart, [])
}
