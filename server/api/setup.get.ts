import { showSetup } from '#domain/shop/setup'
import { linkInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'public',
  query: linkInput,
  handler: ({ db, query }) => showSetup(db, query.token),
})
