import { verifyAddress } from '#domain/people/email-verification'
import { linkInput } from '#shared/schemas/account'

export default guardedRoute('account', async ({ event, db, user }) =>
  verifyAddress(db, user, (await parseBody(event, linkInput)).token),
)
