import { signInInput } from '#shared/schemas/account'

export default publicRoute(async ({ event }) => {
  limitRate(event, 'signIn')
  const input = await parseBody(event, signInInput)
  return signIn(event, input)
})
