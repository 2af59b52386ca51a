import { catchUp } from '#platform/data-folder'

const PICTURE = /^\/(?:uploads|demo)\//

/** With a database server, each request first sees what other machines have written. */
export default defineEventHandler(async event => {
  if (!PICTURE.test(event.path)) await catchUp(useShop().db)
})
