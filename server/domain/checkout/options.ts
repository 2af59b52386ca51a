import { desc, eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders } from '#db/schema'
import type { Config } from '#platform/config'
import { COUNTRIES } from '#shared/addresses/countries'
import { MANUAL_METHODS } from '#shared/orders/order'
import { isOnlyDownloads, isShipped, readContents, type CartContents } from '../cart/contents'
import { findCart, type CartOwner } from '../cart/owner'
import { deliveryCountries, hasShippingChoice, offersPickup } from '../pricing/shipping-options'
import { acceptsCards, isInTestMode } from '../settings/connections'
import { readSettings, type Settings } from '../settings/settings'
import { exemptCountriesOf } from './businesses'

type ManualMethod = (typeof MANUAL_METHODS)[number]

export function offeredManualMethods(db: Db): ManualMethod[] {
  const settings = readSettings(db)
  const isOffered = { transfer: settings.offerTransfer, cash: settings.offerCash }
  return MANUAL_METHODS.filter(method => isOffered[method])
}

export function needsDownloadConsent(settings: Settings, { buyable }: CartContents): boolean {
  return settings.consumerRules && buyable.some(line => line.hasFiles)
}

/** How a member had their last order shipped and paid, which is likely what they want again. */
function findLastChoices(db: Db, { userId }: CartOwner) {
  if (!userId) return null

  const { shippingMethodId, manualMethod } = orders
  const last = db
    .select({ shippingMethodId, manualMethod })
    .from(orders)
    .where(eq(orders.userId, userId))
    .orderBy(desc(orders.id))
    .limit(1)
    .get()
  return last ?? null
}

/** Where this cart can go and how it can be paid. */
export function showCheckoutOptions(db: Db, config: Config, owner: CartOwner) {
  const contents = readContents(db, findCart(db, owner))
  const needsShipping = isShipped(contents)

  // Cash on delivery needs a delivery, unless there is no other way to pay.
  const cards = acceptsCards(db, config)
  const offered = offeredManualMethods(db)
  const offersCash = needsShipping || (!cards && offered.length === 1)

  return {
    needsShipping,
    /** Whether there may be more than one shipping method to choose from. */
    hasShippingChoice: needsShipping && hasShippingChoice(db),
    lastChoices: findLastChoices(db, owner),
    /** The country, and what its tax depends on, are then enough of an address. */
    onlyDownloads: isOnlyDownloads(contents),
    pickupAddress: offersPickup(db) ? readSettings(db).address : '',
    countries: needsShipping ? deliveryCountries(db) : COUNTRIES,
    /** Where a business that gives its VAT number pays no VAT. */
    exemptCountries: needsShipping ? exemptCountriesOf(readSettings(db)) : [],
    manualMethods: offered.filter(method => method !== 'cash' || offersCash),
    cards,
    cardsInTestMode: isInTestMode(db, config),
  }
}
