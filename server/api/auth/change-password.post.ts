import { passwordChangeInput } from '#shared/schemas/account'

export default guardedRoute('account', async ({ event }) => {
  limitRate(event, 'password')
  const input = await parseBody(event, passwordChangeInput)

  const body = { ...input, revokeOtherSessions: true }
  await callAuth(event, (api, request) => api.changePassword({ ...request, body }))
  return { ok: true }
})
