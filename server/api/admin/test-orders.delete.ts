import { removeTestOrders } from '#domain/fulfilment/test-orders'

export default guardedRoute('settings', async ({ db, user }) => {
  await removeTestOrders(db, user)
  return { removed: true }
})
