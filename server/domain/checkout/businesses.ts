import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { vatChecks } from '#db/schema'
import type { Config } from '#platform/config'
import { writeWhenFree } from '#platform/locks'
import { DAY, HOUR, now } from '#platform/time'
import { EU_COUNTRIES } from '#shared/addresses/countries'
import type { VatProof } from '#shared/pricing/tax'
import type { Order } from '../orders/queries'
import { readSettings, type Settings } from '../settings/settings'
import { addOrderReminder, addReminder, completeReminder } from '../todos/reminders'
import { isVatNumber, parseVatNumber, type VatNumber } from './vat-number'
import { askVies, type ViesAnswer } from './vies'

// A business in another member state of the EU buys without VAT, once VIES has confirmed its number.

export interface Buyer {
  vatNumber?: string
  /** Where the goods go. */
  country: string
  billingCountry?: string
}

/** With `unknown`, VIES gave no answer, and VAT is charged. */
export type BusinessCheck =
  { status: 'exempt'; proof: VatProof } | { status: 'invalid' | 'unknown'; proof?: undefined }

type StoredCheck = typeof vatChecks.$inferSelect

/** Within this time, an answer is not asked for again. */
const ANSWER_IS_FRESH_FOR = HOUR
/** While VIES is down. */
export const CONFIRMATION_COUNTS_FOR = 30 * DAY

export function isOtherMemberState(shop: Settings, country: string): boolean {
  const areBothInEu = EU_COUNTRIES.includes(shop.country) && EU_COUNTRIES.includes(country)
  return areBothInEu && country !== shop.country
}

export function exemptCountriesOf(shop: Settings): string[] {
  if (!shop.exemptBusinesses || shop.vatNumber === '') return []
  return EU_COUNTRIES.filter(country => isOtherMemberState(shop, country))
}

function findCheck(db: Db, number: string) {
  return db.select().from(vatChecks).where(eq(vatChecks.number, number)).get()
}

function proofAfter(db: Db, number: string, reply: ViesAnswer): VatProof | null {
  if (reply.answer === 'valid') return { number, requestId: reply.requestId, checkedAt: now() }
  return reply.answer === 'unknown' ? (findCheck(db, number)?.proof ?? null) : null
}

function storeAnswer(db: Db, shop: Settings, number: string, reply: ViesAnswer): StoredCheck {
  const values = {
    number,
    answer: reply.answer,
    askedAt: now(),
    proof: proofAfter(db, number, reply),
  }
  db.insert(vatChecks)
    .values(values)
    .onConflictDoUpdate({ target: vatChecks.number, set: values })
    .run()

  if (reply.answer !== 'unknown') completeReminder(db, 'vies_refused', 'shop')
  else if (reply.refusesShop) addReminder(db, 'vies_refused', 'shop', { text: shop.vatNumber })
  return values
}

/** An order goes by the answer that its quote got. A quote tries again until there is a confirmation. */
async function getCheck(db: Db, config: Config, buyer: VatNumber, purpose: 'quote' | 'order') {
  const number = buyer.prefix + buyer.digits
  const stored = findCheck(db, number)
  const isFresh = stored !== undefined && stored.askedAt > now(-ANSWER_IS_FRESH_FOR)
  if (isFresh && (purpose === 'order' || stored.answer === 'valid')) return stored

  const shop = readSettings(db)
  const reply = await askVies(config, buyer, parseVatNumber(shop.vatNumber, shop.country))
  return writeWhenFree(db, () => storeAnswer(db, shop, number, reply))
}

/** Undefined where a VAT number makes no difference. Call it outside a transaction. */
export async function checkBusiness(
  db: Db,
  config: Config,
  { vatNumber, country, billingCountry = country }: Buyer,
  purpose: 'quote' | 'order',
): Promise<BusinessCheck | undefined> {
  if (!vatNumber) return undefined

  const countries = exemptCountriesOf(readSettings(db))
  const buyer = parseVatNumber(vatNumber, billingCountry)
  if (!countries.includes(country) || !countries.includes(buyer.country)) return undefined

  const hasRightDigits = await isVatNumber(vatNumber, billingCountry)
  if (!hasRightDigits) return { status: 'invalid' }

  const { answer, proof } = await getCheck(db, config, buyer, purpose)
  if (proof && proof.checkedAt > now(-CONFIRMATION_COUNTS_FOR)) return { status: 'exempt', proof }
  return { status: answer === 'invalid' ? 'invalid' : 'unknown' }
}

/** A business that has paid VAT because VIES was down will ask for it back. */
export function remindOfUnconfirmed(db: Db, order: Order, business?: BusinessCheck): void {
  const isDelivered = order.shippingMethod !== '' && !order.pickup
  if (isDelivered && business?.status === 'unknown') addOrderReminder(db, 'vat_unconfirmed', order)
}
