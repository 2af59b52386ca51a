import * as z from 'zod'
import { sitemap } from '#domain/content/sitemap'

const query = z.object({ part: z.coerce.number().int().positive().optional() })

export default publicRoute(({ event, db }) => {
  const xml = sitemap(db, useShop().config.url, parseQuery(event, query).part)
  setResponseHeader(event, 'content-type', 'application/xml; charset=utf-8')
  return xml
})
