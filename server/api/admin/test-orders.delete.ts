import { removeTestOrders } from '#domain/orders/test-orders'

export default defineRoute({
  access: 'settings',
  repeat: 'claim',
  async handler({ db, user }) {
    await removeTestOrders(db, user)
    return { removed: true }
  },
})
