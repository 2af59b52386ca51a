import { browserErrorInput } from '#shared/schemas/errors'

export default defineRoute({
  access: 'public',
  summary: 'Report a browser’s error to the log',
  body: browserErrorInput,
  repeat: 'harmless',
  handler({ body }) {
    const logged = logBrowserError(body)
    return { logged }
  },
})
