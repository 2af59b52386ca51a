import { listPublicCategories } from '#domain/catalog/categories'

export default publicRoute(({ db }) => {
  return listPublicCategories(db)
})
