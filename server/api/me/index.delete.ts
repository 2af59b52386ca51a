import { deleteOwnAccount } from '#domain/people/own-data'
import { leaveInput } from '#shared/schemas/account'

export default guardedRoute('account', async ({ event, db, user }) => {
  limitRate(event, 'password')
  const { password } = await parseBody(event, leaveInput)

  await deleteOwnAccount(db, user, password)
  return { ok: true }
})
