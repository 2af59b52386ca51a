import * as z from 'zod'
import { locateDownload } from '#domain/orders/downloads'
import { idParam } from '#shared/schemas/common'

export default defineRoute({
  access: 'public',
  summary: 'Download a file of an order',
  sends: 'application/octet-stream',
  hasRanges: true,
  params: z.object({ token: z.string(), id: idParam }),
  handler({ event, db, config, params }) {
    return sendStoredFile(event, locateDownload(db, config, params.token, params.id))
  },
})
