import { showHighlights } from '#domain/catalog/highlights'

export default publicRoute(({ db }) => {
  return showHighlights(db)
})
