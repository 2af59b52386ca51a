import { showProduct } from '#domain/catalog/storefront'

export default publicRoute(({ event, db }) => {
  const slug = textParam(event, 'slug')
  return showProduct(db, slug)
})
