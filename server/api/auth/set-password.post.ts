import { setPasswordByLink } from '#domain/people/sign-in/passwords'
import { setPasswordInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'public',
  summary: 'Set a password with a link’s token, and sign in',
  rateLimit: 'password',
  body: setPasswordInput,
  repeat: 'claim',
  async handler({ event, db, body }) {
    const { token, password } = body

    const proof = await setPasswordByLink(db, token, password)
    return signIn(event, proof)
  },
})
