import { listHomeSections } from '#domain/content/home'
import { previewInput } from '#shared/schemas/storefront'

export default defineRoute({
  access: 'settings',
  summary: 'Preview the home page',
  body: previewInput,
  repeat: 'harmless',
  handler({ db, body }) {
    return listHomeSections(db, body)
  },
})
