import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { addProduct, execute, rows, stockOf, useServer, value } from '../support/db'
import { orderHelpers } from '../support/orders'
import { startSmtp } from '../support/smtp'
import { inviteStaff, productValues } from '../support/staff'
import { refusal } from '../support/visitor'

const smtp = await startSmtp()
const shop = useServer(smtp.settings)
let admin
const { read, act } = orderHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
})
afterAll(smtp.stop)

let made = 0
function addItem(variant = {}, product = {}) {
  const sku = `SKU-${++made}`
  return { sku, ...addProduct(shop.db, { stock: 10, variants: [{ sku, ...variant }], ...product }) }
}

async function list(query) {
  const { body } = await admin.get(`/api/admin/stock?${query}`)
  return body
}

async function levelOf({ sku }) {
  const { items, at } = await list(`q=${sku}`)
  return { ...items[0], seen: { onHand: items[0].onHand, at } }
}

async function count(items, rest) {
  const { body } = await admin.put('/api/admin/stock', { items, ...rest })
  return body
}

async function sell({ variantId }, quantity) {
  const { body } = await shop.guest().buy(variantId, quantity)
  return body
}

test('on hand is what can be sold and what has not left, which leads to its orders', async () => {
  const item = addItem()
  const [open, shipped] = [await sell(item, 3), await sell(item, 2)]
  await act(shipped, 'ship')

  expect(await levelOf(item)).toMatchObject({ available: 5, committed: 3, onHand: 8 })
  expect((await list('level=committed')).items).toMatchObject([{ sku: item.sku }])
  const { body } = await admin.get(`/api/admin/orders?variant=${item.variantId}`)
  expect(body.items).toMatchObject([{ id: open.id }])
})

test('the list is searched, filtered, sorted and exported', async () => {
  const [few, none] = [
    addItem({ stock: 2 }, { name: 'Zither' }),
    addItem({ stock: 0 }, { name: 'Zither case' }),
  ]
  const skus = async query => (await list(`q=zither&${query}`)).items.map(item => item.sku)

  expect(await skus('')).toEqual([few.sku, none.sku])
  expect(await skus('sort=available')).toEqual([none.sku, few.sku])
  expect(await skus('level=out')).toEqual([none.sku])
  expect((await admin.get('/api/admin/export/stock?q=zither')).body).toContain(
    `${few.sku},,Zither,2,0,2,0,,`,
  )
})

describe('a count', () => {
  test('leaves the right figure after a sale and a shipment meanwhile, and is in the history', async () => {
    const item = addItem()
    const earlier = await sell(item, 2)
    const { seen } = await levelOf(item)

    await sell(item, 1)
    await act(earlier, 'ship')
    expect(await count([{ sku: item.sku, onHand: 9, seen }])).toEqual({ changed: 1, refused: [] })

    expect(await levelOf(item)).toMatchObject({ onHand: 7, committed: 1, available: 6 })
    const { body } = await admin.get(`/api/admin/products/${item.id}/stock`)
    expect(body.items[0]).toMatchObject({ change: -1, reason: 'counted' })
  })

  test('of a shelf that somebody has counted since is refused, and a delivery is not', async () => {
    const item = addItem()
    const { seen } = await levelOf(item)
    await count([{ sku: item.sku, onHand: 8, seen }])

    expect((await count([{ sku: item.sku, onHand: 8, seen }])).refused).toMatchObject([
      { reason: 'counted_meanwhile' },
    ])
    await count([{ sku: item.sku, onHand: 15, seen }], { reason: 'received' })
    expect(stockOf(shop.db, item.variantId)).toBe(13)
  })

  test('below what is ordered stops the sale, and says so', async () => {
    const item = addItem()
    await sell(item, 3)
    expect((await count([{ sku: item.sku, onHand: 1 }])).refused).toMatchObject([
      { reason: 'below_committed' },
    ])
    expect(stockOf(shop.db, item.variantId)).toBe(0)
    expect(value(shop.db, `select variant_id from todos where kind = 'short'`)).toBe(item.variantId)
  })

  test('below what is ordered leaves only the counted units to sell when the order is cancelled', async () => {
    const item = addItem()
    const order = await sell(item, 3)
    await count([{ sku: item.sku, onHand: 1 }])
    expect(await levelOf(item)).toMatchObject({ onHand: 1, committed: 3, available: 0 })

    await admin.post(`/api/admin/orders/${order.id}/cancel`)
    expect(await levelOf(item)).toMatchObject({ onHand: 1, committed: 0, available: 1 })
  })

  test('below what is ordered is made up for by the next delivery', async () => {
    const item = addItem()
    await sell(item, 3)
    await count([{ sku: item.sku, onHand: 1 }])
    const { seen } = await levelOf(item)
    await count([{ sku: item.sku, onHand: 6, seen }], { reason: 'received' })

    expect(await levelOf(item)).toMatchObject({ onHand: 6, committed: 3, available: 3 })
    const isDone = `select completed from todos where kind = 'short' and variant_id = ?`
    expect(value(shop.db, isDone, item.variantId)).toBe(1)
  })

  test('saves what it can, and names the rest', async () => {
    const uncounted = addItem({ stock: null })
    addItem({ sku: 'TWIN' })
    addItem({ sku: 'twin' })
    const skus = ['nothing', 'TWIN', uncounted.sku.toLowerCase(), uncounted.sku]
    const { changed, refused } = await count(skus.map(sku => ({ sku, onHand: 4 })))

    expect(changed).toBe(1)
    expect(refused.map(item => item.reason)).toEqual(['unknown', 'ambiguous', 'repeated'])
    expect(stockOf(shop.db, uncounted.variantId)).toBe(4)
  })
})

describe('a file', () => {
  beforeAll(() => addItem({ sku: 'CUP', barcode: '012345678905' }))

  async function readFile(text) {
    return admin.post('/api/admin/stock-files?name=count.csv', text)
  }

  test.each([
    ['a sheet with a title and semicolons', 'Count of May\n\nSKU;Menge\ncup;3\n'],
    ['two shelves', 'Barcode,Qty\n12345678905,1\n0012345678905,2\n'],
    ['a scanner’s list', 'CUP\nCUP\n012345678905\n'],
    ['a delivery note with its sum', 'Item,SKU,Qty Received\nCup,CUP,3\nTotal,,3\n'],
    ['codes and figures alone', 'CUP,3\n'],
    ['the export with one row counted', 'SKU,On hand,Counted\nCUP,10,3\nSKU-1,8,\n'],
  ])('that is %s gives its units', async (_, text) => {
    expect((await readFile(text)).body).toMatchObject({
      items: [{ sku: 'CUP', onHand: 10, units: 3 }],
      unread: [],
    })
  })

  test('finds a SKU whose accent a Mac has saved apart', async () => {
    addItem({ sku: 'MÜG' })
    expect((await readFile('MÜG,2'.normalize('NFD'))).body.items).toMatchObject([{ units: 2 }])
  })

  test('names the rows that cannot be read', async () => {
    const { body } = await readFile('SKU,Counted\nCUP,2.5\nCUP,-1\nSAUCER,1\n')
    expect(body.unread.map(({ row, reason }) => `${row} ${reason}`)).toEqual([
      '2 not_a_count',
      '3 not_a_count',
      '4 unknown',
    ])
    expect(refusal(await readFile('SKU,Price\nCUP,3\n'))).toBe('400 count_columns')
  })
})

describe('a cost', () => {
  const COST = 77_731

  test('is copied onto the order, and gives the margin and the stock’s value', async () => {
    const report = async name =>
      (await admin.get(`/api/admin/reports/${name}?from=2000-01-01&to=2999-01-01`)).body
    const before = await report('products')
    const [known, unknown] = [addItem({ cost: 400 }), addItem()]
    const order = await sell(known, 3)
    execute(shop.db, 'update variants set cost = 450 where id = ?', known.variantId)
    await act(order, 'pay')
    await act(await sell(unknown, 1), 'pay')
    await act(order, 'refund', {
      key: 'one',
      lines: [{ id: (await read(order)).lines[0].id, quantity: 1 }],
      restock: true,
    })

    expect(await report('products')).toMatchObject({
      margin: 1200,
      uncosted: before.uncosted + 1000,
    })
    const stock = await report('stock')
    expect(stock).toMatchObject({ value: 4500, unitsWithoutCost: stock.units - 10 })
  })

  test('reaches no shopper, packer or feed, and outlasts a save that leaves it out', async () => {
    const values = productValues({ name: 'Secret', variant: { cost: COST, sku: 'SECRET' } })
    const { body: product } = await admin.post('/api/admin/products', values)
    const [variant] = product.values.variants
    await admin.put(`/api/admin/products/${product.id}`, {
      ...product.values,
      variants: [{ ...variant, cost: undefined }],
    })
    expect((await levelOf(variant)).cost).toBe(COST)

    const shopper = shop.guest()
    const order = await sell({ variantId: variant.id }, 1)
    const { documents } = await read((await act(order, 'pay')).body)
    await shopper.add(variant.id)
    const packer = await inviteStaff(shop, admin, 'packer')
    const answers = [
      ...[
        '/products/secret',
        '/api/products/secret',
        '/api/cart',
        '/feeds/google.xml',
        `/api/orders/${order.token}`,
        `/api${documents[0].url}`,
      ].map(path => shopper.get(path)),
      ...[
        'stock?q=SECRET',
        'stock-codes?code=SECRET',
        `products/${product.id}`,
        `orders/${order.id}`,
        `packing?ids=${order.id}`,
      ].map(path => packer.get(`/api/admin/${path}`)),
    ]
    for (const { status, body } of await Promise.all(answers)) {
      expect(status).toBe(200)
      expect(JSON.stringify(body)).not.toMatch(/77731|777\.31/)
    }
  })
})

test('a shopper is told once when a size is back, and staff see who waits', async () => {
  const item = addItem({ stock: 0 }, { name: 'Rare Shirt' })
  const request = { variantId: item.variantId, email: 'waiting@example.com' }
  await shop.guest().post('/api/stock-requests', request)
  await shop.guest().post('/api/stock-requests', request)
  expect((await list('level=waiting')).items).toMatchObject([{ sku: item.sku, waiting: 1 }])

  await count([{ sku: item.sku, onHand: 2 }])
  const [mail] = await smtp.received(request.email, 1)
  expect(mail.subject).toBe('Rare Shirt is back')
  expect(rows(shop.db, 'select * from stock_requests')).toEqual([])
  expect(refusal(await shop.guest().post('/api/stock-requests', request))).toBe('409 in_stock')
})
