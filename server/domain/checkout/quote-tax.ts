import type { Db } from '#db/client'
import { EU_COUNTRIES } from '#shared/addresses/countries'
import type { VatProof } from '#shared/pricing/tax'
import type { Place } from '#shared/schemas/checkout'
import type { ShippingOption } from '../pricing/shipping-options'
import { findTaxAt, findTaxOfSupply, type PlaceTax } from '../pricing/tax-lookup'
import type { Settings } from '../settings/settings'
import { isOtherMemberState } from './businesses'

// Which rates a sale pays, and what becomes of prices that include the home tax.

/** How the goods reach the buyer, and VIES's confirmation if that is a business. */
interface Supply {
  chosenShipping?: ShippingOption
  proof?: VatProof | null
}

export interface PlaceRates extends PlaceTax {
  /** Those that the prices include, if they are to give way to the place's. */
  homeRates?: PlaceTax['rates']
  taxedAt: Place
  vatProof: VatProof | null
}

/** Whether the prices of a sale to this country lose the home tax, and take that country's. */
export function takesOffHomeTax(
  { country, pricesAbroad }: Settings,
  buyersCountry: string,
): boolean {
  const isAbroad = country !== '' && buyersCountry !== country
  if (pricesAbroad === 'net_outside_eu') return isAbroad && !EU_COUNTRIES.includes(buyersCountry)
  return isAbroad && pricesAbroad === 'net'
}

/** A pickup is taxed at the shop, if the settings say enough about where that is. */
export function findTax(db: Db, shop: Settings, place: Place, supply: Supply = {}): PlaceRates {
  const { chosenShipping, proof } = supply
  const atShop = chosenShipping?.pickup && shop.country ? findTaxAt(db, shop) : undefined
  if (atShop && !atShop.unknownField) return { ...atShop, taxedAt: shop, vatProof: null }

  const isDelivered = chosenShipping !== undefined && !chosenShipping.pickup
  if (proof && isDelivered && isOtherMemberState(shop, place.country)) {
    const homeRates = findTaxAt(db, shop).rates
    return { rates: [], homeRates, unknownField: null, taxedAt: place, vatProof: proof }
  }

  const replacesHomeTax = shop.pricesIncludeTax && takesOffHomeTax(shop, place.country)
  const homeRates = replacesHomeTax ? findTaxAt(db, shop).rates : undefined
  return { ...findTaxOfSupply(db, shop, place), homeRates, vatProof: null }
}
