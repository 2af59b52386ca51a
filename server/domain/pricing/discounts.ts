import { and, eq } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { discounts } from '#db/schema'
import type { discountInput, discountsQuery } from '#shared/schemas/settings'
import type { Actor } from '../activity/log'
import { discountState } from './discount-codes'
import { conflict, invalid } from '#platform/errors'
import { contains, listPage } from '#platform/lists'
import { records } from '../activity/logged-tables'
import { dayIn } from '#platform/time'
import { readSettings } from '../settings/settings'

const store = records(discounts, 'discount', discount => discount.code)

export const deleteDiscount = store.remove

export function saveDiscount(
  db: Db,
  actor: Actor,
  input: z.output<typeof discountInput>,
  id?: number,
) {
  return write(db, () => {
    const holder = db.select().from(discounts).where(eq(discounts.code, input.code)).get()
    if (holder && holder.id !== id) throw conflict('code_taken', {}, { field: 'code' })
    const uses = id ? store.get(db, id).uses : 0
    if ((input.maxUses ?? uses) < uses) throw invalid('uses_exceeded', 'maxUses', { uses })
    return store.save(db, actor, { ...input, demo: false }, id)
  })
}

export function listDiscounts(db: Db, query: z.output<typeof discountsQuery>) {
  const today = dayIn(readSettings(db).timeZone)
  return listPage(db, discounts, query, {
    where: and(query.kind && eq(discounts.kind, query.kind), contains([discounts.code], query.q)),
    sortBy: { code: discounts.code, uses: discounts.uses, endsOn: discounts.endsOn },
    item(discount) {
      const { id, version, code, kind, value, minimum, startsOn, endsOn, maxUses, uses } = discount
      return {
        id,
        version,
        code,
        kind,
        value,
        minimum,
        startsOn,
        endsOn,
        maxUses,
        uses,
        state: discountState(discount, today),
      }
    },
  })
}
