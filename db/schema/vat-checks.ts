import { sqliteTable, text } from 'drizzle-orm/sqlite-core'
import type { VatProof } from '../../shared/pricing/tax'
import { json, timestamp } from './columns'

/** What VIES last said of a buyer's VAT number. */
export const vatChecks = sqliteTable('vat_checks', {
  number: text().primaryKey(),
  answer: text({ enum: ['valid', 'invalid', 'unknown'] }).notNull(),
  askedAt: timestamp(),
  /** Its latest confirmation, unless it has been invalid since. */
  proof: json<VatProof>(),
})
