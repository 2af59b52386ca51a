import { isDeepStrictEqual } from 'node:util'
import { and } from 'drizzle-orm'
import type * as z from 'zod'
import type { Db } from '#db/client'
import { activity } from '#db/schema'
import { contains, equalsIfGiven, listPage } from '#platform/lists'
import type { activityQuery } from '#shared/schemas/users'

type Activity = typeof activity.$inferSelect
export type ActivityVerb = Activity['verb']

/** Who makes a change: a person, or the command line. */
export interface Actor {
  id?: string
  name: string
}

/** What was changed. */
export interface Subject {
  kind: Activity['kind']
  id?: string | number
  label: string
}

export const COMMAND_LINE: Actor = { name: 'pinecart' }

const MAX_LOGGED_VALUE_LENGTH = 40

/**
 * Call it in the transaction that makes the change, so that neither can exist without the other.
 */
export function logActivity(
  db: Db,
  actor: Actor,
  verb: ActivityVerb,
  subject: Subject,
  changes: string[] = [],
): void {
  db.insert(activity)
    .values({
      actor: actor.name,
      actorId: actor.id,
      verb,
      kind: subject.kind,
      subjectId: subject.id?.toString(),
      label: subject.label,
      changes,
    })
    .run()
}

function isShortValue(value: unknown) {
  if (typeof value === 'object' && value !== null) return false
  return String(value).length <= MAX_LOGGED_VALUE_LENGTH
}

function describeChange(field: string, oldValue: unknown, newValue: unknown) {
  if (!isShortValue(oldValue) || !isShortValue(newValue)) return field
  return `${field}: ${oldValue ?? '–'} → ${newValue ?? '–'}`
}

/** These follow from the others. */
const UNLOGGED_FIELDS = ['version', 'sortName', 'foldedCode', 'running']

/** The fields that a save changes. Short values are given too, as in "role: viewer → editor". */
export function changesBetween(before: object, after: object): string[] {
  const oldValues = new Map<string, unknown>(Object.entries(before))
  const changes: string[] = []

  for (const [field, newValue] of Object.entries(after)) {
    if (UNLOGGED_FIELDS.includes(field) || newValue === undefined || !oldValues.has(field)) continue

    const oldValue = oldValues.get(field)
    if (isDeepStrictEqual(newValue, oldValue)) continue

    changes.push(describeChange(field, oldValue, newValue))
  }

  return changes
}

function describeActivity({ id, at, actor, kind, verb, subjectId, label, changes }: Activity) {
  return { id, at, actor, kind, verb, subjectId, label, changes }
}

export function listActivity(db: Db, query: z.output<typeof activityQuery>) {
  const where = and(
    equalsIfGiven(activity.kind, query.kind),
    contains([activity.actor, activity.label], query.q),
  )

  return listPage(db, activity, query, { where, toItem: describeActivity })
}
