import { browserErrorInput } from '#shared/schemas/errors'

export default publicRoute(async ({ event }) => {
  const report = await parseBody(event, browserErrorInput)
  const logged = logBrowserError(report)
  return { logged }
})
