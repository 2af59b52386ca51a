import { copyingState } from '#domain/transfer/pictures/queue'

export default guardedRoute('transfer', ({ db }) => copyingState(db))
