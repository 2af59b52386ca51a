import { showHome } from '#domain/catalog/storefront'

export default publicRoute(({ db }) => {
  return showHome(db)
})
