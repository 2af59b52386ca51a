import { removeTestOrders } from '#domain/orders/test-orders'

export default defineRoute({
  access: 'settings',
  summary: 'Delete the orders paid with test cards',
  repeat: 'claim',
  async handler({ db, user }) {
    await removeTestOrders(db, user)
    return { removed: true }
  },
})
