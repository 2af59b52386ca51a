import { showStorefront } from '#domain/content/edit-storefront'

export default guardedRoute('settings', ({ db }) => {
  return showStorefront(db)
})
