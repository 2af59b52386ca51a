import { previewImport } from '#domain/importing/uploads'
import { readingChoices } from '#shared/schemas/importing'

export default guardedRoute('import-export', async ({ event, db, config }) => {
  const id = textParam(event, 'id')
  const input = await parseBody(event, readingChoices)
  return previewImport(db, config, id, input, translatorFor(event))
})
