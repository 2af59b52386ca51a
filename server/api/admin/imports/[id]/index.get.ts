import { showImport } from '#domain/importing/uploads'

export default guardedRoute('import-export', ({ event, db }) => {
  const id = textParam(event, 'id')
  return showImport(db, id)
})
