import * as z from 'zod'
import { readLogo } from '#domain/look/brand'
import { notFound } from '#platform/errors'

export default defineRoute({
  access: 'public',
  summary: 'Read the shop’s logo, as mails and documents show it',
  sends: 'image/png',
  query: z.object({
    /** Changes with the logo, so that no cache shows an old one. */
    v: z.string().optional(),
  }),
  async handler({ event, db, config }) {
    const logo = await readLogo(db, config)
    if (!logo) throw notFound()

    setResponseHeaders(event, {
      'content-type': 'image/png',
      'cache-control': 'public, max-age=3600',
    })
    return logo
  },
})
