import { readingChoices } from '#shared/schemas/importing'

export default guardedRoute('import-export', async ({ event }) => {
  const id = textParam(event, 'id')
  const input = await parseBody(event, readingChoices)
  return runInWorker('previewImport', id, input, languageOf(event))
})
