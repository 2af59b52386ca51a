import { confirmRealShop } from '#domain/shop/real-shop'

export default guardedRoute('settings', ({ db, config, user }) => {
  return confirmRealShop(db, config, user)
})
