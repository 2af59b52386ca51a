import { saveUpload } from '#domain/importing/uploads'
import { LIMITS } from '#shared/limits'
import { uploadQuery } from '#shared/schemas/products'

export default defineRoute({
  access: 'import-export',
  summary: 'Upload a file to import',
  accepts: 'application/octet-stream',
  query: uploadQuery,
  repeat: 'claim',
  handler({ event, db, config, query }) {
    const chunks = bodyChunks(event, LIMITS.catalogBytes, query.name)
    return saveUpload(db, config, query.name, chunks)
  },
})
