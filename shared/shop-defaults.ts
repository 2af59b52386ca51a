import currencyByCountry from 'country-to-currency'
import type { WeightUnit } from './measures'

interface ShopDefaults {
  currency?: string
  pricesIncludeTax: boolean
  weightUnit: WeightUnit
  consumerRules: boolean
}

const EU_AND_UK =
  'AT BE BG CY CZ DE DK EE ES FI FR GB GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(' ')
const ADDING_TAX_AT_CHECKOUT = ['US', 'CA', 'PR']
const WEIGHING_IN_OUNCES = ['US', 'PR']

/** What is usual for a shop in a country. The setup suggests it, and Settings can change it all. */
export function defaultsFor(country: string): ShopDefaults {
  const currencies: Record<string, string> = currencyByCountry
  return {
    currency: currencies[country],
    pricesIncludeTax: !ADDING_TAX_AT_CHECKOUT.includes(country),
    weightUnit: WEIGHING_IN_OUNCES.includes(country) ? 'oz' : 'g',
    consumerRules: EU_AND_UK.includes(country),
  }
}
