import { describeOrder, orderByToken } from '#domain/orders/show'

export default publicRoute(({ event, db }) => describeOrder(db, orderByToken(db, textParam(event, 'token'))))
