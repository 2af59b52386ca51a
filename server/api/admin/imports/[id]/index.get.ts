import { showImport } from '#domain/transfer/uploads'

export default guardedRoute('transfer', ({ event, db }) => showImport(db, textParam(event, 'id')))
