import { invalid } from '#platform/errors'
import { COUNTRIES } from '#shared/addresses/countries'

export interface VatNumber {
  country: string
  prefix: string
  /** All that follows the prefix. Some countries have letters among them. */
  digits: string
}

const SEPARATORS = /[\s.-]/g

/** Greece's numbers start with EL, and Northern Ireland's with XI. */
const COUNTRY_BY_PREFIX: Record<string, string> = { EL: 'GR', XI: 'GB' }

/** stdnum is large, so it is loaded when the first number arrives. */
async function validatorsFor(country: string) {
  const { euVat, stdnum } = await import('stdnum')
  const validator = country === 'GB' ? stdnum.GB?.vat : undefined
  return validator ? [validator] : (euVat[country] ?? [])
}

function compact(typed: string) {
  return typed.toUpperCase().replace(SEPARATORS, '')
}

/**
 * Whether its check digits are right. Nobody is asked whether it exists, and the number of a country
 * outside Europe is taken as it is.
 */
export async function isVatNumber(typed: string, billingCountry: string): Promise<boolean> {
  const number = compact(typed)
  const prefix = number.slice(0, 2)
  const byPrefix = await validatorsFor(COUNTRY_BY_PREFIX[prefix] ?? prefix)
  const validators = byPrefix.length > 0 ? byPrefix : await validatorsFor(billingCountry)
  return validators.length === 0 || validators.some(validator => validator.validate(number).isValid)
}

/** A number's country, and the number with its prefix. One that is typed without is the billing country's. */
export function parseVatNumber(typed: string, billingCountry: string): VatNumber {
  const number = compact(typed)
  const typedPrefix = number.slice(0, 2)
  const byPrefix = COUNTRY_BY_PREFIX[typedPrefix] ?? typedPrefix
  const hasPrefix = COUNTRIES.includes(byPrefix)

  const country = hasPrefix ? byPrefix : billingCountry
  const prefix = country === 'GR' ? 'EL' : country
  return { country, prefix, digits: hasPrefix ? number.slice(2) : number }
}

/** Gives the number without its spaces, or refuses it. */
export async function checkVatNumber(typed: string, billingCountry: string): Promise<string> {
  if (typed === '') return ''
  const isValid = await isVatNumber(typed, billingCountry)
  if (!isValid) throw invalid('vat_number_invalid', 'vatNumber')
  return compact(typed)
}
