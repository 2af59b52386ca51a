import { changePassword } from '#domain/people/sign-in/passwords'
import { passwordChangeInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  rateLimit: 'password',
  body: passwordChangeInput,
  repeat: 'claim',
  async handler({ event, db, user, body }) {
    const proof = await changePassword(db, user, body)
    await signIn(event, proof, isRemembered(event))
    return { ok: true }
  },
})
