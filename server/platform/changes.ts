import { and, eq, gt, gte, inArray, max, placeholder, type SQL } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { changes } from '#db/schema'
import type { ChangesQuery } from '#shared/schemas/common'
import { invalid } from './errors'
import type { TableWithId } from './rows'

// For programs that keep a copy of the shop's records, and ask what has changed.

type RecordKind = (typeof changes.$inferSelect)['kind']

const BEGINNING_OF_TIME = new Date(0).toISOString()

const isOfKind = eq(changes.kind, placeholder('kind'))

const selectChange = prepared(db =>
  db
    .select()
    .from(changes)
    .where(and(isOfKind, eq(changes.recordId, placeholder('id')))),
)

const selectLatest = prepared(db =>
  db
    .select({ updatedAt: max(changes.updatedAt) })
    .from(changes)
    .where(isOfKind),
)

export function updatedAtOf(db: Db, kind: RecordKind, id: number): string {
  return selectChange(db).get({ kind, id })!.updatedAt
}

/**
 * Read it before a list: whatever that list lacks will have this time or a later one. The clock
 * would not do, since another process may be about to commit a change with an earlier time.
 */
export function latestChangeOf(db: Db, kind: RecordKind): string {
  return selectLatest(db).get({ kind })?.updatedAt ?? BEGINNING_OF_TIME
}

export function changesFilter(
  db: Db,
  kind: RecordKind,
  table: TableWithId,
  { updatedSince, afterId }: ChangesQuery,
): SQL | undefined {
  const isAfter = afterId === undefined ? undefined : gt(table.id, afterId)
  if (!updatedSince) return isAfter

  const changedIds = db
    .select({ id: changes.recordId })
    .from(changes)
    .where(and(eq(changes.kind, kind), gte(changes.updatedAt, updatedSince)))
  return and(isAfter, inArray(table.id, changedIds))
}

/** By id, a record keeps its place when it changes, so it cannot push another off a page. */
export function changesSort(query: ChangesQuery & { sort?: string }): 'id' | undefined {
  const isKeepingInStep = query.updatedSince !== undefined || query.afterId !== undefined
  if (isKeepingInStep && query.sort) throw invalid('sort_with_changes', 'sort')
  return isKeepingInStep ? 'id' : undefined
}
