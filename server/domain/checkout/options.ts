import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { COUNTRIES } from '#shared/addresses/countries'
import { MANUAL_METHODS } from '#shared/orders/order'
import { isShipped, readContents } from '../cart/contents'
import { findCart, type CartOwner } from '../cart/owner'
import { deliveryCountries, offersPickup } from '../pricing/shipping-options'
import { acceptsCards, isInTestMode } from '../settings/connections'
import { readSettings } from '../settings/settings'
import { exemptCountriesOf } from './businesses'

type ManualMethod = (typeof MANUAL_METHODS)[number]

export function offeredManualMethods(db: Db): ManualMethod[] {
  const settings = readSettings(db)
  const isOffered = { transfer: settings.offerTransfer, cash: settings.offerCash }
  return MANUAL_METHODS.filter(method => isOffered[method])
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
    pickupAddress: offersPickup(db) ? readSettings(db).address : '',
    countries: needsShipping ? deliveryCountries(db) : COUNTRIES,
    /** Where a business that gives its VAT number pays no VAT. */
    exemptCountries: needsShipping ? exemptCountriesOf(readSettings(db)) : [],
    manualMethods: offered.filter(method => method !== 'cash' || offersCash),
    cards,
    cardsInTestMode: isInTestMode(db, config),
  }
}
