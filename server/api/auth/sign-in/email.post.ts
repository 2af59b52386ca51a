import { signInInput } from '#shared/schemas/account'

export default publicRoute(async ({ event }) => {
  limitRate(event, 'signIn')
  return signIn(event, await parseBody(event, signInInput))
})
