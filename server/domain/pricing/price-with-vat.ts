import type { Db } from '#db/client'
import { ratesFor, replaceIncludedTax } from '#shared/pricing/tax'
import { readSettings } from '../settings/settings'
import { findTaxAt } from './tax-lookup'

/** Where prices are advertised without tax, as Google asks too. */
const COUNTRIES_WITH_NET_PRICES = ['US', 'CA']

export type WithVat = (price: number, taxClass: string) => number

/**
 * Gives a function from a price to the one that search engines want: with the tax of the shop's own
 * place, where the shop's prices leave that out.
 */
export function createWithVat(db: Db): WithVat {
  const { pricesIncludeTax, country, region, postalCode } = readSettings(db)
  const addsVat = !pricesIncludeTax && !COUNTRIES_WITH_NET_PRICES.includes(country)
  if (!addsVat) return price => price

  const { rates } = findTaxAt(db, { country, region, postalCode })
  return (price, taxClass) => replaceIncludedTax(price, [], ratesFor(taxClass, rates))
}
