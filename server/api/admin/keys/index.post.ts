import { createKey } from '#domain/people/api-keys'
import { apiKeyInput } from '#shared/schemas/api-keys'

export default defineRoute({
  access: 'keys',
  summary: 'Make an API key',
  body: apiKeyInput,
  handler({ db, user, body }) {
    return createKey(db, user, body)
  },
})
