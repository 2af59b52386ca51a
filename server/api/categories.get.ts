import { publicCategories } from '#domain/catalog/categories'

export default publicRoute(({ db }) => publicCategories(db))
