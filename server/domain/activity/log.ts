import { isDeepStrictEqual } from 'node:util'
import { and, eq } from 'drizzle-orm'
import type * as z from 'zod'
import type { Db } from '#db/client'
import { activity } from '#db/schema'
import type { activityQuery } from '#shared/schemas/users'
import { contains, listPage } from '#platform/lists'

/** Who makes a change: a person, or the command line. */
export interface Actor {
  id?: string
  name: string
}

export const COMMAND_LINE: Actor = { name: 'pinecart' }

type Row = typeof activity.$inferSelect
export interface Subject {
  kind: Row['kind']
  id?: string | number
  label: string
}

/** Call it in the transaction that makes the change, so that neither can exist without the other. */
export function logActivity(
  db: Db,
  actor: Actor,
  verb: Row['verb'],
  { kind, id, label }: Subject,
  changes: string[] = [],
) {
  db.insert(activity)
    .values({ actor: actor.name, verb, kind, label, changes, subjectId: id?.toString() })
    .run()
}

/** The fields that a save changes. Short values are given too, as in "role: viewer → editor". */
export function changesBetween(before: object, after: object) {
  const old = new Map<string, unknown>(Object.entries(before))
  const isShort = (value: unknown) =>
    (value === null || typeof value !== 'object') && String(value).length <= 40
  return Object.entries(after)
    .filter(
      ([field, value]) =>
        field !== 'version' &&
        old.has(field) &&
        value !== undefined &&
        !isDeepStrictEqual(value, old.get(field)),
    )
    .map(([field, value]) =>
      isShort(value) && isShort(old.get(field))
        ? `${field}: ${old.get(field) ?? '–'} → ${value ?? '–'}`
        : field,
    )
}

export function listActivity(db: Db, query: z.output<typeof activityQuery>) {
  return listPage(db, activity, query, {
    where: and(
      query.kind && eq(activity.kind, query.kind),
      contains([activity.actor, activity.label], query.q),
    ),
    item: ({ id, at, actor, kind, verb, subjectId, label, changes }) => ({
      id,
      at,
      actor,
      kind,
      verb,
      subjectId,
      label,
      changes,
    }),
  })
}
