import * as z from 'zod'
import { locateDownload } from '#domain/orders/downloads'
import { idParam } from '#shared/schemas/common'

export default defineRoute({
  access: 'public',
  summary: 'Download a file of an order',
  description: 'Take its URL from the order’s `downloads`.',
  sends: 'application/octet-stream',
  hasRanges: true,
  params: z.object({ id: idParam, key: z.string() }),
  handler({ event, db, config, params }) {
    return sendStoredFile(event, locateDownload(db, config, params.id, params.key))
  },
})
