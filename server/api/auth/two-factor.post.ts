import { codeInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'public',
  summary: 'Finish signing in with a code',
  rateLimit: 'signIn',
  body: codeInput,
  repeat: 'claim',
  handler({ event, body }) {
    return signInWithCode(event, body.code)
  },
})
