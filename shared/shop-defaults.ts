import currencyByCountry from 'country-to-currency'
import { EEA_COUNTRIES } from './addresses/countries'
import type { WeightUnit } from './catalog/measures'

interface ShopDefaults {
  currency?: string
  pricesIncludeTax: boolean
  weightUnit: WeightUnit
  consumerRules: boolean
  /** Also where prices are without tax. */
  alwaysTaxesShipping: boolean
}

const EEA_AND_UK = [...EEA_COUNTRIES, 'GB']
const ADDING_TAX_AT_CHECKOUT = ['US', 'CA', 'PR']
const WEIGHING_IN_OUNCES = ['US', 'PR']

/** What is usual for a shop in a country. The setup suggests it, and Settings can change it all. */
export function defaultsFor(country: string): ShopDefaults {
  const currencies: Record<string, string> = currencyByCountry
  return {
    currency: currencies[country],
    pricesIncludeTax: !ADDING_TAX_AT_CHECKOUT.includes(country),
    weightUnit: WEIGHING_IN_OUNCES.includes(country) ? 'oz' : 'g',
    consumerRules: EEA_AND_UK.includes(country),
    alwaysTaxesShipping: EEA_AND_UK.includes(country),
  }
}
