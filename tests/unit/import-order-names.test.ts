import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { listOrders } from '#domain/orders/list'
import { showOrderForStaff } from '#domain/orders/show'
import { freshDb } from '../support/db'
import { importContent } from '../support/importing'

const [HEADER] = readFileSync('tests/fixtures/shopify-named-orders.csv', 'utf8').split(/\r?\n/)

function fileWith(name, email, item, day = '2025-04-01') {
  const row = `${name},${email},paid,fulfilled,USD,9.00,0.00,0.00,9.00,${day} 09:00:00 +0200,1,${item},9.00,Buyer,Card`
  return `${HEADER}\n${row}`
}

async function ordersOf(db) {
  const { items } = await listOrders(db, { q: '', page: 1, pageSize: 100 })
  const orders = items.map(({ id }) => showOrderForStaff(db, id)).sort((a, b) => a.id - b.id)
  return orders.map(({ importedName, email, lines }) => ({
    importedName,
    email,
    item: lines[0].name,
  }))
}

test.each([
  ['2026-2001', '2026-2002'],
  ['#EN1701-A', '#EN1701-B'],
])('%s and %s are two orders, which keep their names', async (first, second) => {
  const db = freshDb()
  await importContent(db, fileWith(first, 'a@example.com', 'Candle'))
  await importContent(db, fileWith(second, 'b@example.com', 'Matches'))
  const again = await importContent(db, fileWith(first, 'a@example.com', 'Candle'))

  expect(again).toMatchObject({ created: 0, updated: 0 })
  expect(await ordersOf(db)).toEqual([
    { importedName: first, email: 'a@example.com', item: 'Candle' },
    { importedName: second, email: 'b@example.com', item: 'Matches' },
  ])
})

test.each(['2026-02-30', '2062-01-01'])('an order of %s is an error in its row', async day => {
  const { errors } = await importContent(freshDb(), fileWith('#1', 'a@example.com', 'Candle', day))
  expect(errors.map(error => error.row)).toEqual([2])
})
