import { postcodeValidator, postcodeValidatorExistsForCountry } from 'postcode-validator'
import { placeFieldsOf, type PlaceField, type PrintedAddress } from './lines'
import { plainPostalCode } from '../pricing/postal-patterns'

/** A message's text, by the field that has it. */
export type AddressErrors = Partial<Record<PlaceField, string>>

/** Here a shopper chooses the region from a list. */
export const COUNTRIES_WITH_REGION_LIST = ['US', 'CA', 'AU']

/** Elsewhere, mail arrives without a region even where addresses may have one. */
const COUNTRIES_NEEDING_REGION = [...COUNTRIES_WITH_REGION_LIST, 'JP', 'BR', 'CN', 'IN', 'MX']

/** Many addresses there are written without their postcode. */
const COUNTRIES_WITH_OPTIONAL_POSTCODE = ['IE']

/** People leave out the hyphen or the space, so each place for one is tried. */
function spellingsOf(code: string): string[] {
  const compact = code.replace(/[\s-]/g, '')
  const spellings = [code, compact]
  for (let position = 1; position < compact.length; position++) {
    const [start, end] = [compact.slice(0, position), compact.slice(position)]
    spellings.push(`${start}-${end}`, `${start} ${end}`)
  }
  return spellings
}

/** Where a country's pattern is not known, any text is a postcode. */
export function isPostalCode(postalCode: string, country: string): boolean {
  if (!postcodeValidatorExistsForCountry(country)) return postalCode !== ''
  return spellingsOf(plainPostalCode(postalCode, country)).some(spelling =>
    postcodeValidator(spelling, country),
  )
}

/** What the post needs, besides a city. */
export function requiredFieldsOf(country: string): PlaceField[] {
  const required: PlaceField[] = []
  if (COUNTRIES_NEEDING_REGION.includes(country)) required.push('region')

  const hasPostcodes = placeFieldsOf(country).includes('postalCode')
  const isOptional = COUNTRIES_WITH_OPTIONAL_POSTCODE.includes(country)
  if (hasPostcodes && !isOptional && postcodeValidatorExistsForCountry(country)) {
    required.push('postalCode')
  }
  return required
}

/** What keeps an address from being a whole one. */
export function findAddressErrors(
  address: Pick<PrintedAddress, PlaceField | 'country'>,
  required = requiredFieldsOf(address.country),
): AddressErrors {
  const errors: AddressErrors = {}
  for (const field of required) {
    if (!address[field]?.trim()) errors[field] = 'validation.required'
  }

  const postalCode = address.postalCode?.trim()
  if (postalCode && !isPostalCode(postalCode, address.country)) {
    errors.postalCode = 'validation.postalCode'
  }
  return errors
}
