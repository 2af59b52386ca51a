import * as z from 'zod'
import { showPage } from '#domain/content/pages'

export default defineRoute({
  access: 'public',
  summary: 'Read a page, such as the terms',
  params: z.object({ slug: z.string() }),
  handler: ({ db, params }) => showPage(db, params.slug),
})
