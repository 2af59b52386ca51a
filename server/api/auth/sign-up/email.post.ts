import { register } from '#domain/people/email-verification'
import { signUpInput } from '#shared/schemas/account'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'signUp')
  const input = await parseBody(event, signUpInput)
  await register(db, input, languageOf(event))
  return signIn(event, { email: input.email, password: input.password })
})
