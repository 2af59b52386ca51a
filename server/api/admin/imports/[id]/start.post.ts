import { startImport } from '#domain/transfer/uploads'
import { importRequest } from '#shared/schemas/transfer'

export default guardedRoute('transfer', async ({ event, db, user }) =>
  startImport(db, user, textParam(event, 'id'), await parseBody(event, importRequest)),
)
