import { startImport } from '#domain/importing/uploads'
import { importRequest } from '#shared/schemas/importing'

export default guardedRoute('import-export', async ({ event, db, user }) => {
  const id = textParam(event, 'id')
  const input = await parseBody(event, importRequest)
  return startImport(db, user, id, input)
})
