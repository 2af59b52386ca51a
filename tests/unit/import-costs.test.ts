import { expect, test } from 'vitest'
import { COMMAND_LINE } from '#domain/activity/log'
import { changeCurrency } from '#domain/shop/currency'
import { freshDb, rows } from '../support/db'
import { exportFile, importContent, importFile } from '../support/importing'

const SHOPIFY = 'Handle,Title,Variant Price,Cost per item\njug,Jug,10.00,4.25\n'

function costsIn(db) {
  return rows(db, 'select cost from variants').map(row => row.cost)
}

test.each([
  ['Shopify', SHOPIFY],
  [
    'WooCommerce',
    'ID,Type,SKU,Name,Published,Regular price,Cost of goods\n1,simple,J,Jug,1,10,4.25\n',
  ],
  ['Wix', 'handleId,fieldType,name,price,visible,cost\np1,Product,Jug,10,true,4.25\n'],
  ['a German sheet', 'Name;Preis;Einkaufspreis\nJug;10,00;4,2549\n'],
])('a cost from %s is kept', async (_, file) => {
  const db = freshDb()
  await importContent(db, file)
  expect(costsIn(db)).toEqual([425])
})

test('a cost that cannot be read stops nothing, and a file without costs keeps them', async () => {
  const db = freshDb()
  await importContent(db, SHOPIFY)
  const { warnings } = await importContent(db, SHOPIFY.replace('4.25', 'ask'))
  await importContent(db, 'Handle,Title,Variant Price\njug,Jug,11.00\n')

  expect(warnings).toMatchObject([{ code: 'value_left_out' }])
  expect(costsIn(db)).toEqual([425])
})

test('the export carries it to another shop', async () => {
  const [db, other] = [freshDb(), freshDb()]
  await importContent(db, SHOPIFY)
  await importFile(other, await exportFile(db))
  expect(costsIn(other)).toEqual([425])
})

test('it reads the same in another currency, as prices do', async () => {
  const db = freshDb()
  await importContent(db, SHOPIFY)
  changeCurrency(db, COMMAND_LINE, 'KWD')
  expect(costsIn(db)).toEqual([4250])
})
