import { browserErrorInput } from '#shared/schemas/errors'

export default defineRoute({
  access: 'public',
  body: browserErrorInput,
  repeat: 'harmless',
  handler({ body }) {
    const logged = logBrowserError(body)
    return { logged }
  },
})
