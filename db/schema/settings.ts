import { sql } from 'drizzle-orm'
import { check, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { WEIGHT_UNITS } from '../../shared/catalog/measures'
import { PRICES_ABROAD } from '../../shared/pricing/totals'
import { CHECKLIST_STEPS } from '../../shared/schemas/checklist'
import type { Look } from '../../shared/schemas/look'
import { flag, json, words } from './columns'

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
    /** Where the shop is. Its rates are the ones that prices include, and that a pickup pays. */
    country: words(),
    region: words(),
    postalCode: words(),
    pricesAbroad: text({ enum: PRICES_ABROAD }).notNull().default('same'),
    /** Businesses in other member states of the EU pay no VAT. */
    exemptBusinesses: flag(),
    weightUnit: text({ enum: WEIGHT_UNITS }).notNull().default('g'),
    /** Offers withdrawal and the guarantee notice, as the EU and the UK ask. */
    consumerRules: flag(),
    guaranteeNoticeUrl: text(),
    bankHolder: words(),
    bankIban: words(),
    bankBic: words(),
    /** A series is a prefix. Its start counts until it has a first document. */
    invoicePrefix: text().notNull().default('INV-'),
    invoiceStart: integer().notNull().default(1),
    creditNotePrefix: text().notNull().default('CN-'),
    creditNoteStart: integer().notNull().default(1),
    /** Printed on the documents of goods that are sold without tax. */
    untaxedNote: words(),
    /** How long a bank transfer is waited for. With 0, for ever. */
    cancelUnpaidDays: integer().notNull().default(7),
    /** The logo spells out the shop's name, which is then not printed beside it. */
    logoHasName: flag(),
    faviconUrl: text(),
    /** Both are printed on invoices. */
    vatNumber: words(),
    taxNumber: words(),
    /** It was restored, and nobody has said which numbers were given out after the backup. */
    needsLastNumbers: flag(),
    /** Of everybody but customers. */
    requireTwoFactor: flag(),
    /** How long after its last parcel a buyer can ask for a return. With 0, only staff start one. */
    returnDays: integer().notNull().default(30),
    returnInstructions: words(),
    returnFee: integer().notNull().default(0),
    paused: flag(),
    reopensOn: text(),
    pauseNote: words(),
    /** With 0, no mail asks for a review. */
    reviewMailDays: integer().notNull().default(0),
    contactOnProducts: flag(),
    offersNewsletter: flag(true),
    /** Null for the standard one. */
    look: json<Look>(),
  },
  table => [check('settings_one_row', sql`${table.id} = 1`)],
)

/** The steps of a new shop's checklist that an admin has ticked, because they need nothing done. */
export const checklistTicks = sqliteTable('checklist_ticks', {
  step: text({ enum: CHECKLIST_STEPS }).primaryKey(),
})
