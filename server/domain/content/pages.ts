import { eq } from 'drizzle-orm'
import type * as z from 'zod'
import { prepared, type Db } from '#db/client'
import { pages } from '#db/schema'
import { notFound } from '#platform/errors'
import { htmlToText } from '#platform/html'
import { listPage, nameContains } from '#platform/lists'
import type { pagesQuery } from '#shared/schemas/settings'
import { summaryOf } from '#shared/texts/text'

export function showPage(db: Db, slug: string) {
  const page = db.select().from(pages).where(eq(pages.slug, slug)).get()
  if (!page) throw notFound()

  return {
    slug: page.slug,
    title: page.title,
    bodyHtml: page.bodyHtml,
    searchTitle: page.searchTitle || page.title,
    summary: page.searchDescription || summaryOf(htmlToText(page.bodyHtml)),
  }
}

function describePage(page: typeof pages.$inferSelect) {
  const { id, version, slug, kind, title, bodyHtml, searchTitle, searchDescription } = page
  return {
    id,
    version,
    slug,
    kind,
    isSizeChart: page.isSizeChart,
    title,
    bodyHtml,
    searchTitle,
    searchDescription,
  }
}

export function listPages(db: Db, query: z.output<typeof pagesQuery>) {
  return listPage(db, pages, query, {
    where: nameContains(pages.title, pages.sortName, query.q),
    sortBy: { title: pages.sortName },
    toItem: describePage,
  })
}

const selectPageLinks = prepared(db =>
  db
    .select({
      id: pages.id,
      slug: pages.slug,
      title: pages.title,
      kind: pages.kind,
      isSizeChart: pages.isSizeChart,
    })
    .from(pages)
    .orderBy(pages.id),
)

export function listPageLinks(db: Db) {
  return selectPageLinks(db).all()
}
