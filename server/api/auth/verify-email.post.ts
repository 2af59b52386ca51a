import { verifyAddress } from '#domain/accounts/addresses'
import { linkInput } from '#shared/schemas/account'

export default guardedRoute('account', async ({ event, db, user }) =>
  verifyAddress(db, user, (await parseBody(event, linkInput)).token),
)
