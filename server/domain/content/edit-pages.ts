import { eq } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { pages } from '#db/schema'
import { cleanHtml } from '#platform/clean-html'
import { conflict } from '#platform/errors'
import { writeOnce, type SaveTarget } from '#platform/idempotency'
import { getRow, rowExists } from '#platform/rows'
import type { PageKind } from '#shared/content/page-kinds'
import type { pageInput } from '#shared/schemas/settings'
import { slugify, toSortKey } from '#shared/texts/text'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import { uniqueSlug } from '../catalog/slugs'
import { findPageOfKind, keepLegalText } from './legal-texts'

const loggedPages: LoggedTable<typeof pages> = {
  table: pages,
  kind: 'page',
  labelOf: page => page.title,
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
