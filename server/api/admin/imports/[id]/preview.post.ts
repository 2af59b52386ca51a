import { previewImport } from '#domain/transfer/uploads'
import { readingChoices } from '#shared/schemas/transfer'

export default guardedRoute('transfer', async ({ event, db }) =>
  previewImport(
    db,
    useShop().config,
    textParam(event, 'id'),
    await parseBody(event, readingChoices),
    textsFor(event),
  ),
)
