import { completeSetup } from '#domain/shop/setup'
import { setupInput } from '#shared/schemas/account'

export default publicRoute(async ({ event, db }) => {
  const input = await parseBody(event, setupInput)
  const proof = await completeSetup(db, input, languageOf(event))
  return signIn(event, proof)
})
