import { relatedProducts } from '#domain/catalog/storefront'

export default publicRoute(({ event, db }) => relatedProducts(db, textParam(event, 'slug')))
