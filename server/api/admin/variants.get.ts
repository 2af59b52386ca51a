import { listVariantsOnSale } from '#domain/desk/variants'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('orders:write', ({ event, db }) => {
  const { q } = parseQuery(event, listQuery)
  return listVariantsOnSale(db, q)
})
