import { receiveFile } from '#domain/transfer/uploads'
import { LIMITS } from '#shared/limits'
import { uploadQuery } from '#shared/schemas/products'

export default guardedRoute('transfer', ({ event, db }) => {
  const { name } = parseQuery(event, uploadQuery)
  return receiveFile(db, useShop().config, name, bodyChunks(event, LIMITS.catalogBytes, name))
})
