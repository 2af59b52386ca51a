import { and } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { discounts } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { inNaturalOrder, contains, equalsIfGiven, listPage } from '#platform/lists'
import { getRow } from '#platform/rows'
import type { discountInput, discountsQuery } from '#shared/schemas/discounts'
import { fold } from '#shared/texts/text'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import { describeScope } from '../catalog/scope-names'
import { readToday } from '../settings/settings'
import { discountState, findDiscountByCode, type Discount } from './discount-codes'

const loggedDiscounts: LoggedTable<typeof discounts> = {
  table: discounts,
  kind: 'discount',
  labelOf: discount => discount.code,
}

function describeDiscount(db: Db, discount: Discount, today: string) {
  const { demo: _demo, foldedCode: _foldedCode, ...values } = discount
  return { ...values, state: discountState(discount, today), names: describeScope(db, discount) }
}

export function listDiscounts(db: Db, query: z.output<typeof discountsQuery>) {
  const today = readToday(db)

  return listPage(db, discounts, query, {
    where: and(equalsIfGiven(discounts.kind, query.kind), contains([discounts.code], query.q)),
    sortBy: {
      code: inNaturalOrder(discounts.code),
      uses: discounts.uses,
      endsOn: discounts.endsOn,
    },
    toItem: discount => describeDiscount(db, discount, today),
  })
}

/** Creates the discount when there is no id. */
export function saveDiscount(
  db: Db,
  actor: Actor,
  input: z.output<typeof discountInput>,
  id?: number,
): { id: number } {
  return write(db, () => {
    const sameCode = findDiscountByCode(db, input.code)
    if (sameCode && sameCode.id !== id) throw conflict('code_taken', {}, { field: 'code' })

    const uses = id ? getRow(db, discounts, id).uses : 0
    if (input.maxUses !== null && input.maxUses < uses) {
      throw invalid('uses_exceeded', 'maxUses', { uses })
    }

    const foldedCode = fold(input.code)
    return saveAndLog(db, actor, loggedDiscounts, { ...input, foldedCode, demo: false }, id)
  })
}

export function deleteDiscount(db: Db, actor: Actor, id: number): { id: number } {
  return deleteAndLog(db, actor, loggedDiscounts, id)
}
