import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { MANUAL_METHODS } from '#shared/orders'
import { deliveryCountries } from '../pricing/shipping'
import { acceptsCards } from '../settings/connections'
import { readSettings } from '../settings/settings'

type ManualMethod = (typeof MANUAL_METHODS)[number]

export function offeredManualMethods(db: Db): ManualMethod[] {
  const settings = readSettings(db)
  const isOffered = { transfer: settings.offerTransfer, cash: settings.offerCash }
  return MANUAL_METHODS.filter(method => isOffered[method])
}

/** Where the shop delivers and how it can be paid. */
export function showCheckoutOptions(db: Db, config: Config) {
  return {
    countries: deliveryCountries(db),
    manualMethods: offeredManualMethods(db),
    cards: acceptsCards(db, config),
  }
}
