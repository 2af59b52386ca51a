import { listPublicCategories } from '#domain/catalog/categories'

export default defineRoute({
  access: 'public',
  handler: ({ db }) => listPublicCategories(db),
})
