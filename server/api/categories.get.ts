import { listPublicCategories } from '#domain/catalog/categories'

export default defineRoute({
  access: 'public',
  summary: 'List the categories that have something on sale',
  handler: ({ db }) => listPublicCategories(db),
})
