import { MINUTE } from '#platform/time'
import { browserErrorInput } from '#shared/schemas/errors'

// Anyone can send these, so the log takes only so many a minute, from all visitors together.
const PER_MINUTE = 30
const recent = { minute: 0, count: 0 }

export default publicRoute(async ({ event }) => {
  const report = await parseBody(event, browserErrorInput)
  const minute = Math.floor(Date.now() / MINUTE)
  if (minute !== recent.minute) Object.assign(recent, { minute, count: 0 })
  const logged = ++recent.count <= PER_MINUTE
  if (logged) log.warn({ browser: report }, 'error in a browser')
  return { logged }
})
