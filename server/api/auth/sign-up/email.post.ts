import { signUp } from '#domain/people/sign-in/sign-up'
import { signUpInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'public',
  summary: 'Register, and sign in',
  rateLimit: 'signUp',
  body: signUpInput,
  repeat: 'claim',
  async handler({ event, db, body }) {
    const proof = await signUp(db, body, languageOf(event))
    return signIn(event, proof)
  },
})
