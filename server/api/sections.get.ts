import { listHomeSections } from '#domain/content/home'
import { readStorefront } from '#domain/content/storefront'

export default publicRoute(({ db }) => {
  return listHomeSections(db, readStorefront(db))
})
