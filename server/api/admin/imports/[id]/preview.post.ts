import { previewImport } from '#domain/importing/uploads'
import { readingChoices } from '#shared/schemas/importing'

export default guardedRoute('import-export', async ({ event, db }) =>
  previewImport(
    db,
    useShop().config,
    textParam(event, 'id'),
    await parseBody(event, readingChoices),
    textsFor(event),
  ),
)
