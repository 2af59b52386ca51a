import type * as z from 'zod'
import type { Db } from '#db/client'
import { shippingMethods } from '#db/schema'
import type { shippingQuery } from '#shared/schemas/settings'
import { contains, listPage } from '#platform/lists'
import { records } from '../activity/logged-tables'

export const { save: saveShipping, remove: deleteShipping } = records(
  shippingMethods,
  'shipping',
  method => method.name,
)

export function listShipping(db: Db, query: z.output<typeof shippingQuery>) {
  return listPage(db, shippingMethods, query, {
    where: contains([shippingMethods.name], query.q),
    sortBy: { name: shippingMethods.name, price: shippingMethods.price },
    item: ({ id, version, name, countries, price, freeAbove }) => ({
      id,
      version,
      name,
      countries,
      price,
      freeAbove,
    }),
  })
}
