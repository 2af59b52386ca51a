import { showStorefront } from '#domain/content/edit-storefront'

export default defineRoute({
  access: 'settings',
  summary: 'Read the home page’s sections and the menus',
  handler: ({ db }) => showStorefront(db),
})
