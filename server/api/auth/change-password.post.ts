import { changePassword } from '#domain/people/sign-in/passwords'
import { passwordChangeInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  summary: 'Change your password',
  description: 'All your other sessions end.',
  rateLimit: 'password',
  body: passwordChangeInput,
  repeat: 'claim',
  async handler({ event, db, user, body }) {
    const proof = await changePassword(db, user, body)
    await staySignedIn(event, proof)
    return { ok: true }
  },
})
