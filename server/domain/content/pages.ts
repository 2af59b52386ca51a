import { eq } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { pages } from '#db/schema'
import type { pageInput, pagesQuery } from '#shared/schemas/settings'
import { slugify } from '#shared/text'
import type { Actor } from '../activity/log'
import { freeSlug } from '../catalog/slugs'
import { found } from '#platform/errors'
import { cleanHtml } from '#platform/html'
import { contains, listPage } from '#platform/lists'
import { records } from '../activity/logged-tables'

const store = records(pages, 'page', page => page.title)
const bySlug = (db: Db, slug: string) =>
  db
    .select({ slug: pages.slug, title: pages.title, bodyHtml: pages.bodyHtml })
    .from(pages)
    .where(eq(pages.slug, slug))
    .get()

export const deletePage = store.remove

export const showPage = (db: Db, slug: string) => found(bySlug(db, slug))

/** A page keeps the address that its first title gave it. */
export function savePage(db: Db, actor: Actor, input: z.output<typeof pageInput>, id?: number) {
  const bodyHtml = cleanHtml(input.bodyHtml)
  return write(db, () => {
    const slug = id
      ? store.get(db, id).slug
      : freeSlug(slugify(input.title), slug => Boolean(bySlug(db, slug)))
    return store.save(db, actor, { ...input, slug, bodyHtml }, id)
  })
}

export function listPages(db: Db, query: z.output<typeof pagesQuery>) {
  return listPage(db, pages, query, {
    where: contains([pages.title], query.q),
    sortBy: { title: pages.title },
    item: ({ id, version, slug, title, bodyHtml }) => ({ id, version, slug, title, bodyHtml }),
  })
}
