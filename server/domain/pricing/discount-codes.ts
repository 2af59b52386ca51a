import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { discounts } from '#db/schema'
import { readSettings } from '../settings/settings'
import { dayIn } from '#platform/time'

const byCode = prepared(db =>
  db
    .select()
    .from(discounts)
    .where(eq(discounts.code, placeholder('code'))),
)

type Discount = typeof discounts.$inferSelect

export function discountState(discount: Discount, today: string) {
  if (discount.startsOn && today < discount.startsOn) return 'early'
  if (discount.endsOn && today > discount.endsOn) return 'expired'
  return discount.maxUses !== null && discount.uses >= discount.maxUses ? 'used_up' : 'active'
}

/** A code's discount, and why it does not apply to this subtotal today, if it does not. */
export function judgeCode(db: Db, code: string, subtotal: number) {
  const discount = byCode(db).get({ code })
  if (!discount) return { discount, problem: 'unknown' as const }
  const state = discountState(discount, dayIn(readSettings(db).timeZone))
  if (state !== 'active') return { discount, problem: state } as const
  return { discount, problem: subtotal < (discount.minimum ?? 0) ? ('minimum' as const) : null }
}
