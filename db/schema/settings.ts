import { sql } from 'drizzle-orm'
import { check, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { CHECKLIST_STEPS } from '../../shared/schemas/checklist'
import { flag, words } from './columns'

export const settings = sqliteTable(
  'settings',
  {
    id: integer().primaryKey(),
    name: text().notNull().default('Pinecart'),
    tagline: words(),
    email: words(),
    address: words(),
    logoUrl: text(),
    accent: text().notNull().default('#1f6b52'),
    currency: text().notNull().default('USD'),
    timeZone: text().notNull().default('UTC'),
    pricesIncludeTax: flag(),
    taxShipping: flag(),
    offerTransfer: flag(true),
    offerCash: flag(true),
    paymentInstructions: words(),
    lowStock: integer().notNull().default(5),
    version: integer().notNull().default(1),
  },
  table => [check('settings_one_row', sql`${table.id} = 1`)],
)

/** The steps of a new shop's checklist that an admin has ticked, because they need nothing done. */
export const checklistTicks = sqliteTable('checklist_ticks', {
  step: text({ enum: CHECKLIST_STEPS }).primaryKey(),
})
