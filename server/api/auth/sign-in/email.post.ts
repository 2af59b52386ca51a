import { checkCredentials } from '#domain/people/sign-in/credentials'
import { signInInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'public',
  summary: 'Sign in',
  rateLimit: 'signIn',
  body: signInInput,
  repeat: 'harmless',
  async handler({ event, db, body }) {
    const proof = await checkCredentials(db, body)
    return signIn(event, proof, body.rememberMe)
  },
})
