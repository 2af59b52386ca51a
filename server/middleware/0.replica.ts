import { catchUp } from '#domain/folder'

/** With a database server, each request first sees what other machines have written. A page's own calls to the API need not again. */
export default defineEventHandler(event => {
  const isOwnCall = '__unenv__' in event.node.req
  return isOwnCall || /^\/(?:uploads|demo)\//.test(event.path) ? undefined : catchUp(useShop().db)
})
