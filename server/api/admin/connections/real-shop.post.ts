import { confirmRealShop } from '#domain/shop/real-shop'

export default defineRoute({
  access: 'settings',
  handler({ db, config, user }) {
    return confirmRealShop(db, config, user)
  },
})
