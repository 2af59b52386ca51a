import * as z from 'zod'
import { can } from '#shared/permissions'
import { readingChoices } from '#shared/schemas/importing'

export default defineRoute({
  access: 'import-export',
  summary: 'See what an import would do',
  params: z.object({ id: z.string() }),
  body: readingChoices,
  repeat: 'harmless',
  handler({ event, user, params, body }) {
    const productsOnly = !can(user, 'settings')
    return runInWorker('previewImport', params.id, { ...body, productsOnly }, languageOf(event))
  },
})
