import { and, eq, gt, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { discounts } from '#db/schema'
import { invalid } from '#platform/errors'
import { dayIn } from '#platform/time'
import { readSettings } from '../settings/settings'

export type Discount = typeof discounts.$inferSelect

type DiscountState = 'early' | 'expired' | 'used_up' | 'active'
type CodeProblem = Exclude<DiscountState, 'active'> | 'unknown' | 'minimum'

export interface CheckedCode {
  code: string
  discount?: Discount
  /** Why the code does not apply, or null if it does. */
  problem: CodeProblem | null
}

const selectByCode = prepared(db =>
  db
    .select()
    .from(discounts)
    .where(eq(discounts.code, placeholder('code'))),
)

export function findDiscountByCode(db: Db, code: string): Discount | undefined {
  return selectByCode(db).get({ code })
}

export function discountState(discount: Discount, today: string): DiscountState {
  if (discount.startsOn && today < discount.startsOn) return 'early'
  if (discount.endsOn && today > discount.endsOn) return 'expired'
  if (discount.maxUses !== null && discount.uses >= discount.maxUses) return 'used_up'
  return 'active'
}

/** Finds a code's discount, and checks whether it applies to this subtotal today. */
export function checkDiscountCode(db: Db, code: string, subtotal: number): CheckedCode {
  const discount = findDiscountByCode(db, code)
  if (!discount) return { code, problem: 'unknown' }

  const today = dayIn(readSettings(db).timeZone)
  const state = discountState(discount, today)
  if (state !== 'active') return { code, discount, problem: state }
  if (subtotal < (discount.minimum ?? 0)) return { code, discount, problem: 'minimum' }

  return { code, discount, problem: null }
}

/** Refuses a code that does not apply, with the reason beside `field`. */
export function assertCodeIsValid(db: Db, { problem, discount }: CheckedCode, field: string): void {
  if (!problem) return

  const minimum = { amount: discount?.minimum ?? 0, currency: readSettings(db).currency }
  throw invalid(`discount_${problem}`, field, { minimum })
}

export function countDiscountUse(db: Db, id: number): void {
  db.update(discounts)
    .set({ uses: sql`${discounts.uses} + 1` })
    .where(eq(discounts.id, id))
    .run()
}

export function releaseDiscountUse(db: Db, id: number): void {
  db.update(discounts)
    .set({ uses: sql`${discounts.uses} - 1` })
    .where(and(eq(discounts.id, id), gt(discounts.uses, 0)))
    .run()
}
