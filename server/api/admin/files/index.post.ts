import { saveFile } from '#domain/downloads/files'
import { LIMITS } from '#shared/limits'
import { fileQuery } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:write',
  summary: 'Upload a file to sell',
  description:
    'Put its id into a variant’s `fileIds`. A file that nothing uses is deleted after a week.',
  accepts: 'application/octet-stream',
  query: fileQuery,
  repeat: 'claim',
  handler({ event, db, config, query }) {
    const chunks = bodyChunks(event, LIMITS.fileBytes, query.name)
    return saveFile(db, config, query.name, chunks)
  },
})
