import { showImport } from '#domain/importing/uploads'

export default guardedRoute('import-export', ({ event, db }) =>
  showImport(db, textParam(event, 'id')),
)
