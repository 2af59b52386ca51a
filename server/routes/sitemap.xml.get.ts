import * as z from 'zod'
import { renderSitemap } from '#domain/content/sitemap'

const sitemapQuery = z.object({ part: z.coerce.number().int().positive().optional() })

export default publicRoute(({ event, db, config }) => {
  const { part } = parseQuery(event, sitemapQuery)
  const xml = renderSitemap(db, config.url, part)

  setResponseHeader(event, 'content-type', 'application/xml; charset=utf-8')
  return xml
})
