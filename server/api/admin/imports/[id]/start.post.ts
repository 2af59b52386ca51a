import { startImport } from '#domain/importing/uploads'
import { importRequest } from '#shared/schemas/importing'

export default guardedRoute('import-export', async ({ event, db, user }) =>
  startImport(db, user, textParam(event, 'id'), await parseBody(event, importRequest)),
)
