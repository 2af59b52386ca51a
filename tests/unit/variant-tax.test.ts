import { expect, test } from 'vitest'
import { addProduct, execute, freshDb, rows, sellOne } from '../support/db'
import { catalogOf, exportFile, importContent, importFile } from '../support/importing'

const SHOPIFY = `Handle,Title,Option1 Name,Option1 Value,Variant Price,Variant Taxable
coat,Coat,Size,Adult,10.00,TRUE
coat,,,Child,10.00,FALSE`

const WOO = `ID,Type,SKU,Name,Regular price,Parent,Tax class,Attribute 1 name,Attribute 1 value(s)
1,variable,A,Coat,,,,Size,"Adult, Child"
2,variation,A-1,Coat,10.00,A,parent,Size,Adult
3,variation,A-2,Coat,10.00,A,zero-rate,Size,Child`

test.each([
  ['Shopify', SHOPIFY],
  ['WooCommerce', WOO],
])('a variant that bears no tax in %s is charged none, and its sibling is', async (_, file) => {
  const db = freshDb()
  execute(db, `insert into tax_rates (country, rate) values ('US', 10000)`)
  await importContent(db, file)

  const variants = rows(db, 'select id from variants order by position')
  const taxes = variants.map(({ id }) => sellOne(db, id).tax)
  expect(taxes).toEqual([100, 0])
})

test('a variant follows its product again once the file taxes it', async () => {
  const db = freshDb()
  await importContent(db, SHOPIFY)
  const { catalog } = await importContent(db, SHOPIFY.replace('FALSE', 'TRUE'))
  expect(catalog[0].variants.map(variant => variant.taxClass)).toEqual([null, null])
})

test('a file with only the untaxed variant leaves the other taxed', async () => {
  const db = freshDb()
  await importContent(db, SHOPIFY)
  const [header, , child] = SHOPIFY.split('\n')
  const { catalog } = await importContent(
    db,
    `${header}\n${child.replace('coat,,', 'coat,Coat,Size')}`,
  )

  expect(catalog).toMatchObject([
    { taxClass: '', variants: [{ taxClass: null }, { taxClass: 'exempt' }] },
  ])
})

test('variants’ own classes come back from an export', async () => {
  const original = freshDb()
  const copy = freshDb()
  const variants = [null, '', 'exempt'].map((taxClass, index) => ({
    options: [`V${index}`],
    taxClass,
  }))
  addProduct(original, { taxClass: 'reduced', optionNames: ['Kind'], variants })

  await importFile(copy, await exportFile(original))
  expect(catalogOf(copy)).toMatchObject([{ taxClass: 'reduced', variants }])
})
