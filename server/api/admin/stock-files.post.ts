import { readCountFile } from '#domain/stockroom/count-file'
import { uploadQuery } from '#shared/schemas/products'
import { MAX_COUNT_FILE_BYTES } from '#shared/schemas/stock'

export default defineRoute({
  access: 'stock:write',
  summary: 'Read a count or a delivery from a file, without saving it',
  accepts: 'application/octet-stream',
  query: uploadQuery,
  repeat: 'harmless',
  async handler({ event, db, query }) {
    const bytes = await readBytes(event, MAX_COUNT_FILE_BYTES, query.name)
    return readCountFile(db, bytes)
  },
})
