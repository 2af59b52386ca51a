import { setPasswordByLink } from '#domain/accounts/passwords'
import { setPasswordInput } from '#shared/schemas/account'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'password')
  const { token, password } = await parseBody(event, setPasswordInput)

  const proof = await setPasswordByLink(db, token, password)
  return signIn(event, proof)
})
