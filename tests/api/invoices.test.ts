import { beforeAll, describe, expect, test } from 'vitest'
import { addProduct, execute, rows, stockOf, useServer } from '../support/db'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const EVER = 'from=2000-01-01&to=2999-12-31'
const MUNICH = { country: 'DE', city: 'München', postalCode: '80331', company: '=Muster AG' }

const shop = useServer({}, ['--workers', '2'])
let admin, tea, pot

beforeAll(async () => {
  admin = await shop.admin()
  const seller = {
    name: 'Teeladen',
    address: 'Teeweg 1\nDE136695976',
    untaxedNote: 'Tax-free export',
  }
  await changeSettings(admin, {
    ...seller,
    pricesIncludeTax: true,
    taxShipping: true,
    invoicePrefix: 'R-',
    invoiceStart: 500,
  })
  await admin.post('/api/admin/taxes', { country: 'DE', name: 'VAT', rate: 19_000 })
  await admin.post('/api/admin/taxes', { country: 'DE', name: 'VAT', rate: 7000, taxClass: 'food' })
  tea = addProduct(shop.db, { name: 'Tea', price: 1070, taxClass: 'food', stock: 10_000 }).variantId
  pot = addProduct(shop.db, { name: 'Pot', price: 5950 }).variantId
})

function act(order, action, input = {}) {
  return admin.post(`/api/admin/orders/${order.id}/${action}`, input)
}

async function reload(order) {
  return (await shop.guest().get(`/api/orders/${order.token}`)).body
}

async function print({ url }) {
  return (await shop.guest().get(`/api${url}`)).body
}

/** Two teas, a pot and 5.00 of shipping: 85.90. */
async function sell(actions = ['pay'], address = MUNICH) {
  const shopper = shop.guest()
  await shopper.add(tea, 2)
  const { body } = await shopper.buy(pot, 1, { address })
  for (const action of actions) await act(body, action)
  return reload(body)
}

function summaries({ documents }) {
  return documents.map(({ kind, totals }) => `${kind} ${totals.total}`)
}

describe('an invoice', () => {
  test('starts at the merchant’s number, and says what an accountant needs', async () => {
    const { documents } = await sell()
    expect(documents).toMatchObject([
      { kind: 'invoice', number: 'R-500', totals: { total: 8590, tax: 1158 } },
    ])

    expect(await print(documents[0])).toMatchObject({
      title: 'Invoice R-500',
      seller: { name: 'Teeladen', address: 'Teeweg 1\nDE136695976' },
      buyer: expect.arrayContaining(['=Muster AG', '80331 München']),
      lines: [
        { name: 'Tea', quantity: '2', unitPrice: '$10.00', rates: '7%', net: '$20.00' },
        { name: 'Pot', quantity: '1', unitPrice: '$50.00', rates: '19%' },
        { rates: '7%', net: '$1.23' },
        { rates: '19%', net: '$3.09' },
      ],
      sums: [
        { label: 'Total without tax', value: '$74.32' },
        { label: 'VAT 7% on $21.23', value: '$1.49' },
        { label: 'VAT 19% on $53.09', value: '$10.09' },
      ],
      note: '',
    })
  })

  test.each([
    [[], []],
    [['ship'], ['invoice 8590']],
    [['ship', 'pay'], ['invoice 8590']],
    [['cancel'], []],
    [
      ['pay', 'cancel'],
      ['invoice 8590', 'credit_note 8590'],
    ],
  ])('after %j, the documents are %j', async (actions, expected) => {
    expect(summaries(await sell(actions))).toEqual(expected)
  })

  test('for a sale without tax has the merchant’s note', async () => {
    const { documents } = await sell(['pay'], { country: 'CH' })
    expect((await print(documents[0])).note).toBe('Tax-free export')
  })

  test('cannot be changed or deleted, or opened through another order', async () => {
    const [mine, theirs] = [await sell(), await sell()]
    expect(() => execute(shop.db, 'update documents set total = 1')).toThrow(/never changes/)
    expect(() => execute(shop.db, 'delete from orders where id = ?', mine.id)).toThrow(
      /never deleted/,
    )

    const answer = await shop
      .guest()
      .get(`/api/orders/${mine.token}/documents/${theirs.documents[0].id}`)
    expect(answer.status).toBe(404)
  })

  test('is what the back office’s address for it leads to', async () => {
    const order = await sell()
    const { headers } = await admin.page(`/admin/orders/${order.id}/invoice`)
    expect(headers.get('location')).toBe(order.documents[0].url)
  })
})

describe('a refund', () => {
  test('of a unit and the shipping gets a credit note that names the invoice', async () => {
    const order = await sell()
    const stock = stockOf(shop.db, tea)
    const lines = [{ id: order.lines[0].id, quantity: 1 }]
    await act(order, 'refund', { key: 'a', lines, shipping: true, restock: true })

    const after = await reload(order)
    const [invoice, creditNote] = after.documents
    expect(after).toMatchObject({ refunded: 1570, lines: [{ refunded: 1 }, { refunded: 0 }] })
    expect(creditNote).toMatchObject({
      kind: 'credit_note',
      totals: { subtotal: 1070, shipping: 500, tax: 138 },
    })
    expect(JSON.stringify((await print(creditNote)).facts)).toContain(invoice.number)
    expect(stockOf(shop.db, tea)).toBe(stock + 1)

    await act(order, 'cancel')
    await act(order, 'refund', { key: 'b', lines, restock: true })
    expect(summaries(await reload(order))).toEqual([
      'invoice 8590',
      'credit_note 1570',
      'credit_note 7020',
    ])
    expect(stockOf(shop.db, tea)).toBe(stock + 2)
  })

  test.each([
    [() => ({}), '400 invalid_input'],
    [id => ({ lines: [{ id, quantity: 1 }], amount: 5 }), '400 invalid_input'],
    [
      id => ({
        lines: [
          { id, quantity: 1 },
          { id, quantity: 1 },
        ],
      }),
      '400 invalid_input',
    ],
    [id => ({ lines: [{ id, quantity: 3 }] }), '409 refund_too_many'],
    [() => ({ lines: [{ id: 1, quantity: 1 }] }), '400 line_not_in_order'],
  ])('that cannot be made is refused (%#)', async (inputFor, expected) => {
    const order = await sell()
    const answer = await act(order, 'refund', { key: 'a', ...inputFor(order.lines[0].id) })
    expect(refusal(answer)).toBe(expected)
  })
})

test('the reports, their files, the export and the dashboard agree', async () => {
  const get = async path => (await admin.get(`/api/admin/${path}`)).body
  const [{ total, tax }] = rows(
    shop.db,
    'select sum(total) as total, sum(tax) as tax from documents',
  )

  expect((await get(`reports/tax?${EVER}`)).totals).toEqual({ giftCards: 0, sales: total, tax })
  expect((await get('dashboard')).current.sales).toBe(total)
  expect(await get(`reports/tax?${EVER}`)).toMatchObject({
    rows: [{ country: 'DE', region: '', name: 'VAT', rate: 7000 }, { rate: 19_000 }],
    untaxed: [{ country: 'CH', base: 8590 }],
  })

  const { rows: products } = await get(`reports/products?${EVER}`)
  expect(products.toReversed()).toMatchObject((await get('dashboard')).bestSellers)
  expect(await get(`export/report?report=products&${EVER}`)).toContain(`Pot,${products[0].units},`)
  expect(await get(`export/report?report=tax&${EVER}`)).toContain('CH,,No tax,,85.90,0.00')
  expect(await get(`export/report?report=payments&${EVER}`)).toMatch(/transfer,[\d.]+,-26.40,0.00,/)
  expect(await get(`export/report?report=documents&${EVER}`)).toMatch(
    /CN-2,R-\d+,\d+,'=Muster AG,,DE,,USD,-14.32,-1.38,-15.70,VAT,7,.*\r\n.*CN-2,.*USD,,,,VAT,19,/,
  )
  expect(await get('export/orders')).toMatch(
    /,26.40,,Standard,,transfer,\d{4}-\d\d-\d\d,2.08,0.00,85.90,0.00,,\r/,
  )
})

test('an invoice says how to pay, for as long as it is unpaid', async () => {
  await changeSettings(admin, { paymentInstructions: 'Account 12345' })
  const order = await sell(['ship'])
  const readPage = async () => (await shop.guest().page(order.documents[0].url)).body
  expect(await readPage()).toContain('Please transfer $85.90')

  await act(order, 'pay')
  expect(await readPage()).not.toContain('Please transfer $85.90')
})

describe('a series', () => {
  test.each([
    [{ invoiceStart: 900 }, '400 series_begun'],
    [{ creditNotePrefix: 'R-' }, '400 prefix_shared'],
    [{ invoicePrefix: 'NEW-', creditNotePrefix: 'R-' }, '400 prefix_shared'],
    [{ invoicePrefix: 'CN-', creditNotePrefix: 'NEW-' }, '400 prefix_shared'],
    [{ invoicePrefix: '2027' }, '400 invalid_input'],
  ])('refuses %j', async (changes, expected) => {
    expect(refusal(await changeSettings(admin, changes))).toBe(expected)
  })

  test('has no gap and no double, across two workers that are killed again and again', async () => {
    await changeSettings(admin, { invoicePrefix: '2027-', invoiceStart: 1 })
    const confirmedIds = []

    for (const count of [4, 9, 6]) {
      const target = confirmedIds.length + count
      let exit

      async function keepSelling() {
        while (!exit) {
          const { body } = await shop.guest().buy(pot)
          const { status } = await act(body, 'pay')
          if (status === 200) confirmedIds.push(body.id)
          if (confirmedIds.length === target) exit = shop.killAll()
        }
      }
      await Promise.allSettled(Array.from({ length: 8 }, keepSelling))
      await exit
      await shop.start()
    }

    const invoices = rows(
      shop.db,
      `select order_id as id, number from documents where prefix = '2027-' order by documents.id`,
    )
    expect(invoices.map(({ number }) => number)).toEqual(
      invoices.map((_, index) => `2027-${index + 1}`),
    )
    expect(invoices.map(({ id }) => id)).toEqual(expect.arrayContaining(confirmedIds))
    expect(await shop.run(['check'])).toMatchObject({ code: 0, stderr: '' })
  })
})

test.each([
  ['delete from payments where id = 1', 'its payments do not add up'],
  ['update refunds set amount = amount + 1', 'the parts of a refund do not add up'],
  ['delete from document_lines where id = 1', 'Document R-500: its lines or rates'],
  [`drop trigger documents_delete; delete from documents where number = 'R-501'`, 'have a gap'],
  [`delete from documents where kind = 'credit_note'`, 'its invoices less its credit notes'],
])('the check notices %j', async (damage, fault) => {
  shop.db.$client.exec(damage)
  const { code, stdout, stderr } = await shop.run(['check'])
  expect(code).toBe(1)
  expect(stdout + stderr).toContain(fault)
})
