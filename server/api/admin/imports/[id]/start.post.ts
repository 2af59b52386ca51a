import { startImport } from '#domain/importing/uploads'
import { can } from '#shared/permissions'
import { importRequest } from '#shared/schemas/importing'

export default guardedRoute('import-export', async ({ event, db, user }) => {
  const id = textParam(event, 'id')
  const input = await parseBody(event, importRequest)
  const productsOnly = !can(user, 'settings')
  return startImport(db, user, id, input, { productsOnly, language: languageOf(event) })
})
