import { saveStorefront } from '#domain/content/edit-storefront'
import { storefrontInput } from '#shared/schemas/storefront'

export default defineRoute({
  access: 'settings',
  summary: 'Save the home page’s sections and the menus',
  description: 'A list that is null is made automatically.',
  body: storefrontInput,
  handler({ db, user, body }) {
    return saveStorefront(db, user, body)
  },
})
