import { listKeys } from '#domain/people/api-keys'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'keys',
  summary: 'List API keys',
  query: listQuery,
  handler: ({ db, query }) => listKeys(db, query),
})
