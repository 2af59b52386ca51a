import { signUpInput } from '#shared/schemas/account'

export default publicRoute(async ({ event }) => {
  limitRate(event, 'signUp')
  const body = await parseBody(event, signUpInput)
  return admit(event, await callAuth(event, (api, request) => api.signUpEmail({ ...request, body })))
})
