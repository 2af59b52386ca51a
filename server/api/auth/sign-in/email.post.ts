import { checkCredentials } from '#domain/accounts/credentials'
import { signInInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'public',
  rateLimit: 'signIn',
  body: signInInput,
  repeat: 'harmless',
  async handler({ event, db, body }) {
    const proof = await checkCredentials(db, body)
    return signIn(event, proof, body.rememberMe)
  },
})
