import { deleteOwnAccount } from '#domain/people/own-data'
import { leaveInput } from '#shared/schemas/account'

export default guardedRoute('account', async ({ event, db, user }) => {
  limitRate(event, 'password')
  await deleteOwnAccount(db, user, (await parseBody(event, leaveInput)).password)
  return { ok: true }
})
