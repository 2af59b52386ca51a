import * as z from 'zod'
import { showImport } from '#domain/importing/uploads'

export default defineRoute({
  access: 'import-export',
  summary: 'Read the state of an import',
  params: z.object({ id: z.string() }),
  handler: ({ db, params }) => showImport(db, params.id),
})
