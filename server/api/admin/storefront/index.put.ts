import { saveStorefront } from '#domain/content/edit-storefront'
import { storefrontInput } from '#shared/schemas/storefront'

export default guardedRoute('settings', async ({ event, db, user }) => {
  const input = await parseBody(event, storefrontInput)
  return saveStorefront(db, user, input)
})
