import { afterEach, describe, expect, test, vi } from 'vitest'
import { followSaleDates } from '#domain/catalog/dated-sales'
import { changeProduct, freshDb } from '../support/db'
import {
  catalogOf,
  exportFile,
  importContent,
  importFile,
  importIntoNewShop,
} from '../support/importing'

function offersOf({ variants }) {
  return variants.map(({ options, price, compareAt, stock }) => ({
    options: options.join('/'),
    price,
    compareAt,
    stock,
  }))
}

test('Squarespace: the rows below a product are its variants, and a hidden one may have no title', async () => {
  const file = [
    'Product ID [Non Editable],Product Type [Non Editable],Product URL,Title,SKU,Option Name 1,Option Value 1,Price,Sale Price,On Sale,Stock,Categories,Visible',
    'a,PHYSICAL,rug,Rug,R1,Size,S,50,10,No,Unlimited,/living-room/rugs,Yes',
    ',,,,R2,Size,L,80,70,Yes,2,,',
    'b,SERVICE,x1,,HIDDEN,,,5,0,No,1,,No',
    'c,DIGITAL,pattern,Pattern,P,,,5,0,No,Unlimited,,Yes',
  ].join('\n')
  const { catalog } = await importIntoNewShop(file)

  expect(catalog).toMatchObject([
    { slug: 'rug', status: 'active', categories: [['Living Room', 'Rugs']] },
    { name: 'HIDDEN', status: 'draft', needsShipping: false },
    { name: 'Pattern', status: 'draft' },
  ])
  expect(offersOf(catalog[0])).toEqual([
    { options: 'S', price: 5000, compareAt: null, stock: null },
    { options: 'L', price: 7000, compareAt: 8000, stock: 2 },
  ])
})

describe('Wix', () => {
  const HEADER =
    'handleId,fieldType,name,price,surcharge,visible,discountMode,discountValue,inventory,weight,productOptionName1,productOptionType1,productOptionDescription1'

  test('takes the discount off the price with its surcharge, and orders the variants', async () => {
    const rows = [
      'p,Product,Cap,10,,true,AMOUNT,3,0,0.5,Colour,COLOR,red:Red;blue:Blue',
      'p,Variant,,,2,true,,,4,,,,blue:Blue',
      'p,Variant,,,-1,true,,,OutOfStock,,,,red:Red',
    ]
    const { catalog } = await importIntoNewShop([HEADER, ...rows].join('\n'), { weightUnit: 'lb' })

    expect(offersOf(catalog[0])).toEqual([
      { options: 'Red', price: 600, compareAt: 900, stock: 0 },
      { options: 'Blue', price: 900, compareAt: 1200, stock: 4 },
    ])
    expect(catalog[0].variants[0].weight).toBe(227)
  })

  test('does not give one count of stock to each variant, or guess a unit of weight', async () => {
    const { catalog, warnings } = await importIntoNewShop(
      `${HEADER}\np,Product,Cap,10,,true,PERCENT,0,5,2,Size,DROP_DOWN,S;M`,
    )
    expect(catalog).toMatchObject([
      { status: 'draft', variants: [{ stock: 0, weight: null }, { stock: 0 }] },
    ])
    expect(warnings.map(({ code }) => code)).toEqual(['weight_unit', 'stock_shared_draft'])
  })
})

describe('Etsy', () => {
  const pictures = Array.from({ length: 10 }, (_, index) => `BILD${index + 1}`)
  const HEADER = `TITEL,BESCHREIBUNG,PREIS,WÄHRUNG,MENGE,TAGS,MATERIALIEN,${pictures},TYP 1,NAME 1,WERTE 1,BESTANDSEINHEIT`

  function fileOf(...listings) {
    const rows = listings.map(
      ({ currency = 'USD', values = '', sku = '' }) =>
        `Vase,a < b,20,${currency},3,aus_ton,Ton${','.repeat(10)},,Gr&ouml;&szlig;e,"${values}",${sku}`,
    )
    return [HEADER, ...rows].join('\n')
  }

  test('is read by its columns’ places in any language, and twice without doubles', async () => {
    const db = freshDb()
    const file = fileOf({}, {}, { sku: 'V' })
    await importContent(db, file)
    const { catalog, unchanged } = await importContent(db, file)

    expect(unchanged).toBe(3)
    expect(catalog[2]).toMatchObject({
      descriptionHtml: '<p>a &lt; b</p>',
      tags: ['aus ton'],
      details: [{ name: 'Materialien', value: 'Ton' }],
      variants: [{ price: 2000, stock: 3, sku: 'V' }],
    })
  })

  test('puts nothing on sale in another currency', async () => {
    expect((await importIntoNewShop(fileOf({ currency: 'JPY' }))).catalog).toMatchObject([
      { status: 'draft' },
    ])
  })

  test('leaves alone the variants that the merchant has finished since', async () => {
    const db = freshDb()
    const { catalog } = await importContent(db, fileOf({ values: 'S,L' }))
    expect(catalog).toMatchObject([{ status: 'draft', options: [{ name: 'Größe' }] }])

    changeProduct(db, 1, { status: 'active' }, { price: 3500, stock: 2 })
    expect((await importContent(db, fileOf({ values: 'S,L' }))).unchanged).toBe(1)
  })
})

describe('what a product has beside its price', () => {
  const WOO = [
    'ID,Type,Name,Regular price,Sale price,Date sale price starts,Date sale price ends,Weight (kg),"GTIN, UPC, EAN, or ISBN",Tax status,Tax class,Attribute 1 name,Attribute 1 value(s),Attribute 1 visible,Meta: rank_math_title',
    '1,simple,Jam,8,6,2031-03-01 0:00:00,2031-03-02 23:59:59,0.35,0012345678905,taxable,reduced-rate,Fruit: kind,"Plum, Fig",1,Best jam',
    '2,"simple, virtual",Class,40,,,,,,none,,Margin,High,0,%title% %sep%',
  ].join('\n')

  afterEach(() => vi.useRealTimers())

  test('comes along, and exports again', async () => {
    const db = freshDb()
    const { catalog } = await importContent(db, WOO)
    expect(catalog).toMatchObject([
      {
        taxClass: 'reduced-rate',
        searchTitle: 'Best jam',
        details: [{ name: 'Fruit: kind', value: 'Plum, Fig' }],
        variants: [
          { weight: 350, barcode: '0012345678905', sale: { price: 600, endsOn: '2031-03-02' } },
        ],
      },
      { taxClass: 'exempt', needsShipping: false, details: [], searchTitle: '' },
    ])

    const other = freshDb()
    await importFile(other, await exportFile(db))
    expect(catalogOf(other)).toEqual(catalog)
  })

  test('has a sale that starts and ends by itself', async () => {
    const db = freshDb()
    await importContent(db, WOO)

    const prices = []
    for (const day of ['02-28', '03-01', '03-02', '03-03']) {
      vi.setSystemTime(`2031-${day}T12:00:00Z`)
      await followSaleDates(db)
      const { price, compareAt } = catalogOf(db)[0].variants[0]
      prices.push(`${price} ${compareAt}`)
    }
    expect(prices).toEqual(['800 null', '600 800', '600 800', '800 null'])
  })

  test('loses the sale’s dates when another file sets the price', async () => {
    const db = freshDb()
    await importContent(db, WOO)
    const { catalog } = await importContent(db, 'Name,Price\nJam,5')
    expect(catalog[0].variants).toMatchObject([{ price: 500, sale: null, weight: 350 }])
  })

  test('keeps its tax class when Shopify says only that it is taxed', async () => {
    const db = freshDb()
    await importContent(db, WOO)
    const { catalog } = await importContent(
      db,
      'Handle,Variant Price,Variant Taxable\njam,8,true\nclass,40,true',
    )
    expect(catalog.map(product => product.taxClass)).toEqual(['reduced-rate', ''])
  })
})
