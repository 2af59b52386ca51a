import type { Db } from '#db/client'
import { placeFieldsOf, type PlaceField } from '#shared/addresses/lines'
import { COUNTRIES_WITH_REGION_LIST, requiredFieldsOf } from '#shared/addresses/rules'
import { regionsOf } from '../pricing/regions'
import { shipsByRegion } from '../pricing/shipping-options'
import { fieldsThatTaxNeeds, unlistedRegions } from '../pricing/tax-lookup'

/** Where mail goes by a region's code, that is what the address holds. Elsewhere it is the name. */
function regionChoices(db: Db, country: string) {
  const usesCodes = COUNTRIES_WITH_REGION_LIST.includes(country)
  const listed = regionsOf(country).map(({ code, name }) => ({
    value: usesCodes ? code : name,
    label: name,
  }))
  if (usesCodes) return listed

  const unlisted = unlistedRegions(db, country).map(name => ({ value: name, label: name }))
  return [...listed, ...unlisted]
}

/** All that an order of downloads asks for, beside the country. */
export function showTaxFormat(db: Db, country: string) {
  const fields: PlaceField[] = fieldsThatTaxNeeds(db, country)
  const regions = fields.includes('region') ? regionChoices(db, country) : []
  return { country, fields, required: fields, regions }
}

/** What an address form asks for in one country: what the post needs, and what the shop does. */
export function showAddressFormat(db: Db, country: string) {
  const neededByShop: PlaceField[] = fieldsThatTaxNeeds(db, country)
  if (shipsByRegion(db, country)) neededByShop.push('region')

  const usualFields = placeFieldsOf(country)
  // An order always has a city, even where the post does without one.
  if (!usualFields.includes('city')) usualFields.unshift('city')

  const required = [...new Set([...requiredFieldsOf(country), ...neededByShop])]
  const hasList = COUNTRIES_WITH_REGION_LIST.includes(country) || neededByShop.includes('region')
  return {
    country,
    fields: [...new Set([...usualFields, ...required])],
    required,
    regions: hasList ? regionChoices(db, country) : [],
  }
}
