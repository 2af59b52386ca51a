import { describe, expect, test } from 'vitest'
import { freshDb } from '../support/db'
import { importContent, importIntoNewShop } from '../support/importing'

const WOO =
  'ID,Type,SKU,Name,Published,Regular price,Stock,Parent,Attribute 1 name,Attribute 1 value(s)'

function statusesOf({ catalog }) {
  return Object.fromEntries(catalog.map(({ name, status }) => [name, status]))
}

test.each([
  [
    'shipping_differs_draft',
    'Handle,Title,Option1 Value,Variant Price,Variant Requires Shipping\na,Thing,Kit,9,TRUE\na,,Class,9,FALSE',
  ],
  [
    'shipping_differs_draft',
    `${WOO}\n1,variable,A,Thing,1,,,,Kind,"Kit, Class"\n2,variation,K,K,1,3,,A,Kind,Kit\n3,"variation, virtual",C,C,1,3,,A,Kind,Class`,
  ],
  ['download_draft', `${WOO}\n1,"simple, downloadable, virtual",A,Thing,1,3,,,,`],
  [
    'stock_shared_draft',
    `${WOO}\n1,variable,A,Thing,1,,5,,Size,"S, M"\n2,variation,A-S,Thing S,1,3,parent,A,Size,S`,
  ],
])('what the shop cannot sell rightly is a draft, with the reason %s', async (code, file) => {
  const result = await importIntoNewShop(file)

  expect(statusesOf(result)).toEqual({ Thing: 'draft' })
  expect(result.warnings.map(warning => warning.code)).toContain(code)
})

describe('a plain sheet', () => {
  test('has headings and sums, which are no products', async () => {
    const result = await importIntoNewShop(
      'Name,SKU,Price\nGarden,,\nTrowel,T1,8.00\nRake,R1,12.00\nTotal garden,,20.00\nTotal Eclipse Mug,M1,9.00',
    )

    expect(Object.keys(statusesOf(result))).toEqual(['Trowel', 'Rake', 'Total Eclipse Mug'])
    expect(result.warnings).toEqual([
      { row: 2, code: 'not_a_product' },
      { row: 5, code: 'not_a_product' },
    ])
  })

  test('finds a product by its barcode, with or without its leading zero', async () => {
    const db = freshDb()
    await importContent(db, 'EAN,Name,Price\n0036000291452,Tissues,2.00')
    await importContent(db, 'EAN,Name,Price\n0036000291452,Soft tissues,2.50')
    const { catalog } = await importContent(db, 'EAN,Stock\n36000291452,7')

    expect(catalog).toMatchObject([{ name: 'Soft tissues', variants: [{ price: 250, stock: 7 }] }])
  })

  test('is read in every column that was mapped', async () => {
    const file = 'Name,Price,Seen,Teaser\nOpen,5.00,visible,Short and sweet\nSecret,5.00,hidden,'
    const result = await importIntoNewShop(file, {
      mapping: { Seen: 'visibility', Teaser: 'shortDescription' },
    })

    expect(statusesOf(result)).toEqual({ Open: 'active', Secret: 'draft' })
    expect(result.catalog[0].descriptionHtml).toContain('Short and sweet')
  })

  test('with a column mapped to the type keeps a download off sale', async () => {
    const file = 'Name,Price,Sort\nMug,5.00,simple\nPattern,5.00,"simple, downloadable"'
    const result = await importIntoNewShop(file, { mapping: { Sort: 'productType' } })
    expect(statusesOf(result)).toEqual({ Mug: 'active', Pattern: 'draft' })
  })

  test('with a column mapped to the parent makes variants of its rows', async () => {
    const file = 'SKU,Name,Price,Size,Belongs\nT,Tee,,,\nT-S,Tee S,5.00,S,T\nT-M,Tee M,6.00,M,T'
    const { catalog } = await importIntoNewShop(file, {
      mapping: { Belongs: 'parent', Size: 'optionValue1' },
    })
    expect(catalog).toMatchObject([{ name: 'Tee', variants: [{ sku: 'T-S' }, { sku: 'T-M' }] }])
  })
})

test.each([
  ['', '31/04/2027'],
  ['', 'until further issue 2027'],
  ['2027-05-01', '2027-04-01'],
])('a sale from “%s” to “%s” is an error in its row', async (start, end) => {
  const header =
    'ID,Type,SKU,Name,Regular price,Sale price,Date sale price starts,Date sale price ends'
  const { errors } = await importIntoNewShop(`${header}\n1,simple,A,Thing,10,8,${start},${end}`)
  expect(errors.map(error => error.row)).toEqual([2])
})
