import { completeSetup } from '#domain/shop/setup'
import { setupInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'public',
  summary: 'Create the owner with a setup link’s token',
  body: setupInput,
  repeat: 'claim',
  async handler({ event, db, body }) {
    const proof = await completeSetup(db, body, languageOf(event))
    return signIn(event, proof)
  },
})
