import { and, desc, eq, gt, isNull, lt, ne, or, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { discounts, orders } from '#db/schema'
import { invalid } from '#platform/errors'
import { rowExists } from '#platform/rows'
import { subtotalOf, withoutGiftCards } from '#shared/pricing/totals'
import { covers, isForAll } from '#shared/catalog/scope'
import { fold } from '#shared/texts/text'
import { categoriesAbove } from '../catalog/categories'
import { readSettings, readToday } from '../settings/settings'
import { stateOn, type DaysState } from './days'

export type Discount = typeof discounts.$inferSelect

/** A discount as it applies to some items. With `variantIds`, it is only for those. */
export type AppliedDiscount = Discount & { variantIds?: number[] }

type DiscountState = DaysState | 'used_up'
type CodeProblem =
  Exclude<DiscountState, 'active'> | 'unknown' | 'minimum' | 'no_items' | 'used_before'

export interface CheckedCode {
  code: string
  discount?: AppliedDiscount
  /** Why the code does not apply, or null if it does. */
  problem: CodeProblem | null
}

interface Item {
  variantId: number
  productId: number | null
  unitPrice: number
  quantity: number
  giftCard?: boolean
}

/** As far as they are known. A guest's address is not, until they order. */
interface Buyer {
  userId?: string | null
  email?: string
}

const selectByCode = prepared(db => {
  const isExact = eq(discounts.code, placeholder('code'))
  const isAlike = eq(discounts.foldedCode, placeholder('foldedCode'))
  // A shop may have both ETE and ÉTÉ from before they were the same.
  return db
    .select()
    .from(discounts)
    .where(or(isExact, isAlike))
    .orderBy(desc(isExact), discounts.id)
})

/** Case and accents do not matter: `indirim` finds İNDİRİM. */
export function findDiscountByCode(db: Db, code: string): Discount | undefined {
  return selectByCode(db).get({ code, foldedCode: fold(code) })
}

export function discountState(discount: Discount, today: string): DiscountState {
  const state = stateOn(today, discount)
  const isUsedUp = discount.maxUses !== null && discount.uses >= discount.maxUses
  return state === 'active' && isUsedUp ? 'used_up' : state
}

/** Finds which of the items a discount is for. */
export function applyDiscount(db: Db, discount: Discount, items: Item[]): AppliedDiscount {
  if (isForAll(discount)) return discount

  const covered = withoutGiftCards(items).filter(({ productId }) => {
    if (productId === null) return false
    const categoryIds = categoriesAbove(db, productId).map(category => category.id)
    return covers(discount, productId, categoryIds)
  })
  return { ...discount, variantIds: covered.map(item => item.variantId) }
}

/** Why a discount does not suit these items, if it does not. The minimum is for the whole order. */
function itemsProblem(discount: AppliedDiscount, items: Item[]): CodeProblem | null {
  const goods = withoutGiftCards(items)
  const hasOnlyGiftCards = goods.length === 0 && items.length > 0
  if (discount.variantIds?.length === 0 || hasOnlyGiftCards) return 'no_items'
  if (subtotalOf(goods) < (discount.minimum ?? 0)) return 'minimum'
  return null
}

/** Whether a code for one use a customer has had this one's. A cancelled order gives it back. */
export function isUsedBy(db: Db, discount: Discount, { userId, email }: Buyer): boolean {
  if (!discount.oncePerCustomer || (!userId && !email)) return false

  const isTheirs = or(
    userId ? eq(orders.userId, userId) : undefined,
    email ? eq(orders.email, email) : undefined,
  )
  const holdsCode = and(
    eq(orders.discountId, discount.id),
    ne(orders.fulfilmentStatus, 'cancelled'),
  )
  return rowExists(db, orders, and(isTheirs, holdsCode))
}

/** Finds a code's discount, and checks whether it applies to these items and this buyer today. */
export function checkDiscountCode(db: Db, typed: string, items: Item[], buyer: Buyer): CheckedCode {
  const stored = findDiscountByCode(db, typed)
  if (!stored) return { code: typed, problem: 'unknown' }

  const { code } = stored
  const discount = applyDiscount(db, stored, items)
  const today = readToday(db)
  const state = discountState(discount, today)
  if (state !== 'active') return { code, discount, problem: state }
  if (isUsedBy(db, discount, buyer)) return { code, discount, problem: 'used_before' }

  return { code, discount, problem: itemsProblem(discount, items) }
}

/** Refuses a code that does not apply, with the reason beside `field`. */
export function assertCodeIsValid(db: Db, { problem, discount }: CheckedCode, field: string): void {
  if (!problem) return

  const minimum = { amount: discount?.minimum ?? 0, currency: readSettings(db).currency }
  throw invalid(`discount_${problem}`, field, { minimum })
}

/** An order that is reopened keeps its code, even if that has been used up meanwhile. */
export function countDiscountUse(db: Db, id: number): void {
  const hasUsesLeft = or(isNull(discounts.maxUses), lt(discounts.uses, discounts.maxUses))
  db.update(discounts)
    .set({ uses: sql`${discounts.uses} + 1` })
    .where(and(eq(discounts.id, id), hasUsesLeft))
    .run()
}

export function releaseDiscountUse(db: Db, id: number): void {
  db.update(discounts)
    .set({ uses: sql`${discounts.uses} - 1` })
    .where(and(eq(discounts.id, id), gt(discounts.uses, 0)))
    .run()
}
