import { deleteOwnAccount } from '#domain/people/own-data'
import { deleteAccountInput } from '#shared/schemas/account'

export default guardedRoute('account', async ({ event, db, user }) => {
  limitRate(event, 'password')
  const { password } = await parseBody(event, deleteAccountInput)

  await deleteOwnAccount(db, user, password)
  return { ok: true }
})
