import { showStorefront } from '#domain/content/edit-storefront'

export default defineRoute({
  access: 'settings',
  handler: ({ db }) => showStorefront(db),
})
