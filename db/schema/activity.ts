import { index, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { ACTIVITY_KINDS, ACTIVITY_VERBS } from '../../shared/activity'
import { json, serial, timestamp } from './columns'

/** Names are copied, not referenced: the log outlives the things in it. */
export const activity = sqliteTable(
  'activity',
  {
    id: serial(),
    at: timestamp(),
    actor: text().notNull(),
    /** So that the name can be taken out when its owner is erased. */
    actorId: text(),
    kind: text({ enum: ACTIVITY_KINDS }).notNull(),
    verb: text({ enum: ACTIVITY_VERBS }).notNull(),
    subjectId: text(),
    label: text().notNull(),
    changes: json<string[]>().notNull(),
  },
  table => [index('activity_kind').on(table.kind)],
)
