import { showOrder } from '#domain/orders/list'

export default guardedRoute('orders:read', ({ event, db }) => showOrder(db, idParam(event)))
