import { showCart } from '#domain/cart/contents'

export default publicRoute(({ event, db }) => showCart(db, cartOwner(event)))
