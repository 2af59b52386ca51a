import { showHome } from '#domain/catalog/storefront'

export default publicRoute(({ db }) => showHome(db))
