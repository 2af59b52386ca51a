import { showSetup } from '#domain/shop/setup'
import { linkInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'public',
  summary: 'Check a setup link',
  query: linkInput,
  handler: ({ db, query }) => showSetup(db, query.token),
})
