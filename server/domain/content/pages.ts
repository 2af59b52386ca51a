import { eq } from 'drizzle-orm'
import type * as z from 'zod'
import { prepared, write, type Db } from '#db/client'
import { pages } from '#db/schema'
import { conflict, notFound } from '#platform/errors'
import { cleanHtml, htmlToText } from '#platform/html'
import { writeOnce, type SaveTarget } from '#platform/idempotency'
import { listPage, nameContains } from '#platform/lists'
import { getRow, rowExists } from '#platform/rows'
import type { pageInput, pagesQuery } from '#shared/schemas/settings'
import { slugify, summaryOf, toSortKey } from '#shared/texts/text'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import { uniqueSlug } from '../catalog/slugs'
import type { PageKind } from '#shared/content/page-kinds'
import { findPageOfKind, keepLegalText } from './legal-texts'

const loggedPages: LoggedTable<typeof pages> = {
  table: pages,
  kind: 'page',
  labelOf: page => page.title,
}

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

function uniquePageSlug(db: Db, title: string) {
  const isTaken = (slug: string) => rowExists(db, pages, eq(pages.slug, slug))
  return uniqueSlug(slugify(title), isTaken)
}

function assertKindIsFree(db: Db, kind: PageKind | null, id?: number) {
  const other = kind && findPageOfKind(db, kind)
  if (other && other.id !== id)
    throw conflict('page_kind_taken', { title: other.title }, { field: 'kind' })
}

/** Creates the page when there is no id. A page keeps the slug that its first title gave it. */
export function savePage(
  db: Db,
  actor: Actor,
  input: z.output<typeof pageInput>,
  { id, key }: SaveTarget = {},
): { id: number } {
  const bodyHtml = cleanHtml(input.bodyHtml, 'bodyHtml')

  return writeOnce(db, key, () => {
    const before = id ? getRow(db, pages, id) : undefined
    const { kind = before?.kind ?? null } = input
    assertKindIsFree(db, kind, id)

    const slug = before?.slug ?? uniquePageSlug(db, input.title)
    const sortName = toSortKey(input.title)
    const saved = saveAndLog(db, actor, loggedPages, { ...input, slug, sortName, bodyHtml }, id)

    keepLegalText(db, kind)
    if (before && before.kind !== kind) keepLegalText(db, before.kind)
    return saved
  })
}

export function deletePage(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    const { kind } = getRow(db, pages, id)
    deleteAndLog(db, actor, loggedPages, id)
    keepLegalText(db, kind)
    return { id }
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
