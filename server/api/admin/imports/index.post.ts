import { saveUpload } from '#domain/importing/uploads'
import { LIMITS } from '#shared/limits'
import { uploadQuery } from '#shared/schemas/products'

export default guardedRoute('import-export', ({ event, db, config }) => {
  const { name } = parseQuery(event, uploadQuery)
  const chunks = bodyChunks(event, LIMITS.catalogBytes, name)
  return saveUpload(db, config, name, chunks)
})
