import { changePassword } from '#domain/accounts/passwords'
import { passwordChangeInput } from '#shared/schemas/account'

export default guardedRoute('account', async ({ event, db, user }) => {
  limitRate(event, 'password')
  const input = await parseBody(event, passwordChangeInput)

  const proof = await changePassword(db, user, input)
  await signIn(event, proof, isRemembered(event))
  return { ok: true }
})
