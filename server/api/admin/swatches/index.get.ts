import { listSwatches } from '#domain/swatches/manage'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'settings',
  summary: 'List swatches, and the catalogue’s colours that have none',
  query: listQuery,
  handler: ({ db, query }) => listSwatches(db, query),
})
