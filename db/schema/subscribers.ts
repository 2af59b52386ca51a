import { index, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import type { Language } from '../../shared/texts/preferences'
import { oneOf, serial, timestamp } from './columns'

const STATUSES = ['asked', 'confirmed', 'left'] as const

/** The newsletter's list. Whoever has left keeps a row, so that no import puts them back. */
export const subscribers = sqliteTable(
  'subscribers',
  {
    id: serial(),
    email: text().notNull().unique(),
    /** In their link, which confirms and leaves. */
    token: text().notNull().unique(),
    status: text({ enum: STATUSES }).notNull(),
    source: text({ enum: ['form', 'checkout', 'import'] }).notNull(),
    language: text().$type<Language>().notNull(),
    /** What they agreed to, as they read it. */
    wording: text().notNull(),
    askedAt: timestamp(),
    confirmedAt: text(),
    leftAt: text(),
  },
  table => [
    oneOf('subscribers_status', table.status, STATUSES),
    index('subscribers_confirmed').on(table.status, table.confirmedAt),
  ],
)
