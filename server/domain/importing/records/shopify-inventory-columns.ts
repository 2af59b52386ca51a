import type { Field } from '#shared/importing'
import { fieldOfHeader, LOOSE_FORMATS, shopifyOptionField } from '../file/column-names'
import { isAboutMoney } from '../file/unknown-columns'
import { fieldsByHeader, headerKey } from '../file/header-key'

// Shopify exports stock in two layouts: a row for each location, or a column for each.

const FIELDS = fieldsByHeader({
  handle: 'Handle',
  sku: 'SKU',
  stock: 'Available (not editable)|Available',
  'own:onHand': 'On hand|On hand (current)',
  'own:newCount': 'On hand (new)',
  'own:committed': 'Committed|Committed (not editable)',
  'own:unavailable': 'Unavailable|Unavailable (not editable)',
  'own:unused': 'Title|Location',
})

const OWN_HEADERS = /^(?:hscode|coo|onhand(?:current|new)|availablenoteditable)$/
const ABOUT_VARIANT = /^(?:handle|title|option\d(?:name|value)|sku|hscode|coo)$/

function hasRowsOfLocations(keys: string[]) {
  const hasFigures = keys.some(key => /^(?:available|onhand)/.test(key))
  return hasFigures && (keys.includes('location') || keys.some(key => OWN_HEADERS.test(key)))
}

/** A location can have any name. Only a product's own columns rule one out. */
function couldBeLocation(header: string) {
  const isOfProducts = LOOSE_FORMATS.some(format => fieldOfHeader(header, format))
  return !isOfProducts && !isAboutMoney(header)
}

/** Every column that does not tell the variant is a location. */
function locationHeaders(headers: string[]) {
  const keys = headers.map(headerKey)
  const locations = headers.filter(header => header && !ABOUT_VARIANT.test(headerKey(header)))

  const hasCustomsColumns = keys.includes('hscode') || keys.includes('coo')
  const isPlainlyShopifys = keys.includes('sku') && keys.includes('option1value')
  if (!hasCustomsColumns && !isPlainlyShopifys) return []

  // In Shopify's own order, even a location called "Stock" is one.
  const lastOfVariant = keys.findLastIndex(key => ABOUT_VARIANT.test(key))
  const comeLast = locations.every(header => headers.indexOf(header) > lastOfVariant)
  const areLocations = (hasCustomsColumns && comeLast) || locations.every(couldBeLocation)
  return areLocations ? locations : []
}

export function isInventory(keys: string[], headers: string[]): boolean {
  const hasPrices = keys.some(key => key.includes('price'))
  if (!keys.includes('handle') || hasPrices) return false
  return hasRowsOfLocations(keys) || locationHeaders(headers).length > 0
}

export function inventoryFieldsOf(headers: string[]): (Field | undefined)[] {
  const keys = headers.map(headerKey)
  const fields = keys.map(key => FIELDS.get(key) ?? shopifyOptionField(key))

  if (hasRowsOfLocations(keys)) {
    // With no figure of what can be sold, the count is the stock.
    if (!fields.includes('stock') && fields.includes('own:onHand')) {
      fields[fields.indexOf('own:onHand')] = 'stock'
    }
    return fields
  }

  const locations = locationHeaders(headers)
  return headers.map((header, index): Field | undefined => {
    const number = locations.indexOf(header)
    return number === -1 ? fields[index] : `own:location${number}`
  })
}
