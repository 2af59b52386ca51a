import { listHomeSections } from '#domain/content/home'
import { readStorefront } from '#domain/content/storefront'

export default defineRoute({
  access: 'public',
  summary: 'Read the home page’s sections',
  handler: ({ db }) => listHomeSections(db, readStorefront(db)),
})
