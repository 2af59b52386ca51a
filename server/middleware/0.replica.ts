import { refreshReplica } from '#platform/replica'

const PICTURE_PATH = /^\/uploads\//

/** With a database server, each request first sees what other machines have written. */
export default defineEventHandler(async event => {
  if (PICTURE_PATH.test(event.path)) return

  const { db } = useShop()
  await refreshReplica(db)
})
