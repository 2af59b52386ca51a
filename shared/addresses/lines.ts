import { formatAddress } from 'localized-address-format'
import { plainPostalCode } from '../pricing/postal-patterns'

export interface PrintedAddress {
  name: string
  company?: string
  line1: string
  line2?: string
  city: string
  region?: string
  postalCode?: string
  country: string
}

export type PlaceField = 'city' | 'region' | 'postalCode'

const PLACE_FIELDS: PlaceField[] = ['city', 'region', 'postalCode']

/** East Asian addresses in their own script run from the largest place to the smallest. */
const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u
const STRAY_SEPARATORS = /^[\s,-]+|[\s,-]+$/g

/** Which of city, region and postcode a country's addresses have, in their order. */
export function placeFieldsOf(country: string): PlaceField[] {
  const sample = { locality: 'city', administrativeArea: 'region', postalCode: 'postalCode' }
  const text = formatAddress({ ...sample, postalCountry: country }, 'latin').join()
  const fields = PLACE_FIELDS.filter(field => text.includes(field))
  return fields.sort((a, b) => text.indexOf(a) - text.indexOf(b))
}

/** An address in its country's order, for a page or a mail. Empty lines are left out. */
export function addressLines(address: PrintedAddress, countryName: string): string[] {
  const { name, company, line1, line2 = '', city, region = '', country } = address
  const postalCode = plainPostalCode(address.postalCode ?? '', country)
  const isEastAsian = EAST_ASIAN.test(line1)
  const fields = placeFieldsOf(country)

  // Japan's form has no place for the city, which goes with the prefecture.
  const joinsCity = !fields.includes('city') && fields.includes('region')
  const cityAndRegion = isEastAsian ? region + city : [city, region].filter(Boolean).join(', ')

  const parts = {
    name,
    organization: company,
    addressLines: [line1, line2].filter(Boolean),
    locality: city,
    administrativeArea: joinsCity ? cityAndRegion : region,
    postalCode,
    postalCountry: country,
  }
  const lines = formatAddress(parts, isEastAsian ? 'local' : 'latin')

  // Whatever the form has no place for is printed all the same.
  const printed = lines.join('\n').toLowerCase()
  const leftOver = [city, region, postalCode].filter(text => !printed.includes(text.toLowerCase()))

  const allLines = [...lines, ...leftOver, countryName]
  return allLines.map(line => line.replace(STRAY_SEPARATORS, '')).filter(Boolean)
}
