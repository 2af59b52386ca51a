import { checkCredentials } from '#domain/accounts/credentials'
import { signInInput } from '#shared/schemas/account'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'signIn')
  const input = await parseBody(event, signInInput)
  const proof = await checkCredentials(db, input)
  return signIn(event, proof, input.rememberMe)
})
