import { COUNTRIES } from '#shared/addresses/countries'
import type { Address } from '#shared/schemas/checkout'
import { email } from '#shared/schemas/common'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { withoutApostrophe } from '../fields/common'

/** A cell as one line of at most `max` characters. Postcodes and phones may start with an apostrophe. */
export function readCut(reader: CellReader, row: Row, field: `own:${string}`, max = 200): string {
  return withoutApostrophe(reader.line(row, field, Infinity)).slice(0, max)
}

/** From the fields that begin with `prefix`. Any part of it may be empty. */
export function readAddress(reader: CellReader, row: Row, prefix: string): Address {
  const country = readCut(reader, row, `own:${prefix}country`).toUpperCase()
  const isCountry = COUNTRIES.includes(country)
  if (country && !isCountry) reader.warn(row, `own:${prefix}country`, 'value_left_out')

  return {
    name: readCut(reader, row, `own:${prefix}name`),
    company: readCut(reader, row, `own:${prefix}company`),
    line1: readCut(reader, row, `own:${prefix}address1`),
    line2: readCut(reader, row, `own:${prefix}address2`),
    city: readCut(reader, row, `own:${prefix}city`, 100),
    region: readCut(reader, row, `own:${prefix}province`, 100),
    postalCode: readCut(reader, row, `own:${prefix}zip`, 20),
    country: isCountry ? country : '',
    phone: readCut(reader, row, `own:${prefix}phone`, 30),
  }
}

/** In lower case, or empty if there is none that is valid. */
export function readEmail(reader: CellReader, row: Row): string {
  const text = reader.text(row, 'own:email')
  const address = text ? email.safeParse(text).data : ''
  if (address === undefined) reader.warn(row, 'own:email', 'value_left_out')
  return address ?? ''
}
