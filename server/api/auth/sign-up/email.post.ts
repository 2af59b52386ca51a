import { signUp } from '#domain/accounts/sign-up'
import { signUpInput } from '#shared/schemas/account'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'signUp')
  const input = await parseBody(event, signUpInput)

  const proof = await signUp(db, input, languageOf(event))
  return signIn(event, proof)
})
