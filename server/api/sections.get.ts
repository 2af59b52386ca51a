import { listHomeSections } from '#domain/content/home'
import { readStorefront } from '#domain/content/storefront'

export default defineRoute({
  access: 'public',
  handler: ({ db }) => listHomeSections(db, readStorefront(db)),
})
