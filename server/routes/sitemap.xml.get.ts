import * as z from 'zod'
import { renderSitemap } from '#domain/content/sitemap'

const sitemapQuery = z.object({ part: z.coerce.number().int().positive().optional() })

export default defineRoute({
  access: 'public',
  summary: 'Read the sitemap',
  sends: 'application/xml',
  query: sitemapQuery,
  handler({ event, db, config, query }) {
    const xml = renderSitemap(db, config.url, query.part)

    setResponseHeader(event, 'content-type', 'application/xml; charset=utf-8')
    return xml
  },
})
