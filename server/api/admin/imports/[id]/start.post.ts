import * as z from 'zod'
import { startImport } from '#domain/importing/uploads'
import { can } from '#shared/permissions'
import { importRequest } from '#shared/schemas/importing'

export default defineRoute({
  access: 'import-export',
  summary: 'Start an import',
  params: z.object({ id: z.string() }),
  body: importRequest,
  handler({ event, db, user, params, body }) {
    const productsOnly = !can(user, 'settings')
    return startImport(db, user, params.id, body, { productsOnly, language: languageOf(event) })
  },
})
