import { browseProducts } from '#domain/catalog/browse'
import { catalogQuery } from '#shared/schemas/catalog'

export default publicRoute(({ event, db }) => browseProducts(db, parseQuery(event, catalogQuery)))
