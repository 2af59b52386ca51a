import { showProduct } from '#domain/catalog/storefront'

export default publicRoute(({ event, db }) => showProduct(db, textParam(event, 'slug')))
