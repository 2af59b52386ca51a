import { showHighlights } from '#domain/catalog/highlights'

export default defineRoute({
  access: 'public',
  handler: ({ db }) => showHighlights(db),
})
