import { can } from '#shared/permissions'
import { readingChoices } from '#shared/schemas/importing'

export default guardedRoute('import-export', async ({ event, user }) => {
  const id = textParam(event, 'id')
  const input = await parseBody(event, readingChoices)
  const productsOnly = !can(user, 'settings')
  return runInWorker('previewImport', id, { ...input, productsOnly }, languageOf(event))
})
