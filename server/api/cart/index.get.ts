import { showCart } from '#domain/cart/contents'

export default publicRoute(({ event, db }) => {
  const owner = cartOwner(event)
  return showCart(db, owner)
})
