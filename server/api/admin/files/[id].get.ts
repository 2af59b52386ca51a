import { locateFile } from '#domain/downloads/files'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'products:write',
  summary: 'Download a file that is sold',
  sends: 'application/octet-stream',
  hasRanges: true,
  params: idParams,
  handler: ({ event, db, config, params }) =>
    sendStoredFile(event, locateFile(db, config, params.id)),
})
