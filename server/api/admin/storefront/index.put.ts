import { saveStorefront } from '#domain/content/edit-storefront'
import { storefrontInput } from '#shared/schemas/storefront'

export default defineRoute({
  access: 'settings',
  body: storefrontInput,
  handler({ db, user, body }) {
    return saveStorefront(db, user, body)
  },
})
