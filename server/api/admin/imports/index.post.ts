import { receiveFile } from '#domain/importing/uploads'
import { LIMITS } from '#shared/limits'
import { uploadQuery } from '#shared/schemas/products'

export default guardedRoute('import-export', ({ event, db }) => {
  const { name } = parseQuery(event, uploadQuery)
  return receiveFile(db, useShop().config, name, bodyChunks(event, LIMITS.catalogBytes, name))
})
