import { describe, expect, test } from 'vitest'
import { showAddressFormat } from '#domain/checkout/address-format'
import { findRegionCode } from '#domain/pricing/regions'
import { addressLines } from '#shared/addresses/lines'
import { findAddressErrors } from '#shared/addresses/rules'
import { COUNTRIES } from '#shared/addresses/countries'
import { freshDb } from '../support/db'

describe('printing', () => {
  test.each([
    [{ country: 'DE', city: 'München', postalCode: '80331' }, ['80331 München']],
    [{ country: 'US', city: 'Albany', region: 'NY', postalCode: '12207' }, ['Albany, NY 12207']],
    [{ country: 'GB', city: 'Leeds', postalCode: 'ls1 1ur' }, ['Leeds', 'LS1 1UR']],
    [{ country: 'HK', city: 'Mong Kok', region: 'Kowloon' }, ['Mong Kok', 'Kowloon']],
  ])('%j is in its country’s order', (place, lines) => {
    const printed = addressLines({ name: 'Name', line1: 'Street', ...place }, 'Country')
    expect(printed).toEqual(['Name', 'Street', ...lines, 'Country'])
  })

  test('a Japanese address runs from the postcode to the name', () => {
    const place = { country: 'JP', region: '東京都', city: '千代田区', postalCode: '100-0001' }
    const printed = addressLines({ name: '山田', line1: '千代田1-1', ...place }, '日本')
    expect(printed).toEqual(['〒100-0001', '東京都千代田区', '千代田1-1', '山田', '日本'])
  })

  test('no country loses a part of an address', () => {
    const parts = {
      name: 'n1',
      company: 'c2',
      line1: 'l3',
      line2: 'l4',
      city: 'c5',
      region: 'r6',
      postalCode: 'P7',
    }
    const losing = COUNTRIES.filter(country => {
      const printed = addressLines({ ...parts, country }, '').join()
      return Object.values(parts).some(part => !printed.includes(part))
    })
    expect(losing).toEqual([])
  })
})

test.each([
  { country: 'US', fields: ['city', 'region', 'postalCode'], required: ['region', 'postalCode'] },
  { country: 'DE', fields: ['postalCode', 'city'], required: ['postalCode'] },
  { country: 'HK', fields: ['city', 'region'], required: [] },
  { country: 'JP', fields: ['city', 'region', 'postalCode'], required: ['region', 'postalCode'] },
])('the form for $country asks for $fields', expected => {
  expect(showAddressFormat(freshDb(), expected.country)).toMatchObject(expected)
})

test.each([
  ['US', '12207-1234', undefined],
  ['US', '1220', 'validation.postalCode'],
  ['DE', '', 'validation.required'],
  ['GB', 'ls11ur', undefined],
  ['JP', '１００００01', undefined],
  ['NL', '1012 ab', undefined],
  ['HK', '', undefined],
  ['CH', 'CH-8001', undefined],
])('in %s the postcode %j has the problem %s', (country, postalCode, problem) => {
  expect(findAddressErrors({ country, city: 'Town', postalCode }).postalCode).toBe(problem)
})

test.each(['NY', 'ny', 'N.Y.', 'n y', 'New York', 'NEWYORK', 'US-NY'])('%j is New York', text => {
  expect(findRegionCode('US', text)).toBe('NY')
})
