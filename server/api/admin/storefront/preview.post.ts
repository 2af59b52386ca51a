import { listHomeSections } from '#domain/content/home'
import { previewInput } from '#shared/schemas/storefront'

export default guardedRoute('settings', async ({ event, db }) => {
  const input = await parseBody(event, previewInput)
  return listHomeSections(db, input)
})
