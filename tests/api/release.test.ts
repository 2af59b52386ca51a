import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { sum } from '#shared/pricing/money'
import { storefrontInput } from '#shared/schemas/storefront'
import { caller, releaseFile, serveRelease, VARIES } from '../release/replay'

/** Routes that are gone. The manual never had them. */
const REMOVED_ROUTES = ['GET /api/home', 'GET /demo/nothing.svg']

/** The manual never had these fields either. */
const NEW_NAMES = {
  addressProblems: 'addressErrors',
  mailFailure: 'mailError',
  stripeTroubles: 'stripeWarnings',
  portions: 'refundLines',
  hasRival: 'hasOverlap',
}

/** Fields that are gone, where an order's last shipment and its tax lines now tell the same. */
function withoutRemovedFields({ categoryChoice: _choice, ...record }) {
  if (!('taxRate' in record)) return record

  const { taxRate: _rate, tracking: _tracking, ...order } = record
  return order
}

/** A recorded answer as a pattern. Today's may have more fields, and must have all of these. */
function patternOf(recorded) {
  if (recorded === VARIES) return expect.anything()
  if (typeof recorded !== 'object' || recorded === null) return recorded
  if (Array.isArray(recorded)) return recorded.map(patternOf)
  const fields = Object.entries(withoutRemovedFields(recorded))
  return Object.fromEntries(fields.map(([key, value]) => [NEW_NAMES[key] ?? key, patternOf(value)]))
}

/** The recorded file's rows, each with any further columns after it. */
function csvPatternOf(recorded) {
  const rows = recorded.trimEnd().split('\r\n')
  const literalRows = rows.map(row => row.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'))
  return expect.stringMatching(new RegExp(`^${literalRows.join(',.*\r\n')},.*\r\n$`))
}

/** Sales were counted when an order was placed. They are checked against the reports instead. */
function withoutSales({ current: _current, previous: _previous, bestSellers: _best, ...rest }) {
  // One open order is refunded in full, and four await their transfers.
  return { ...rest, toShip: rest.toShip - 5 }
}

/** Where a recorded answer was wrong or has grown, what is expected in place of its body. */
const CORRECTIONS_OF_FORMAT_1 = {
  'GET /api/admin/dashboard?days=7': body => patternOf(withoutSales(body)),
  'GET /api/admin/export/orders': csvPatternOf,
  'GET /api/admin/export/products': csvPatternOf,
  // A job marks the mails that have no server to go to.
  'GET /api/admin/mail?pageSize=100': log => {
    const state = expect.stringMatching(/^(?:waiting|held)$/)
    return { ...log, items: log.items.map(mail => ({ ...patternOf(mail), state })) }
  },
  // The jug's dearer variant is sold out, so it has only one price to pay.
  'GET /api/products/tea-pot/related': cards =>
    cards.map(card => ({ ...card, priceVaries: card.priceVaries && card.slug !== 'cafe-jug' })),
  // Orders are found by their products too.
  'GET /api/admin/search?q=theiere': ({ products, people }) => patternOf({ products, people }),
}

function withoutRequestForMoney(order) {
  return patternOf({ ...order, bankAccount: null, paymentInstructions: '' })
}

const CORRECTIONS_OF_FORMAT_2 = {
  // Its buyer has withdrawn.
  'GET /api/admin/orders/275': withoutRequestForMoney,
  'GET /api/orders/h9yjY2m8jZv-Oq9xxuWBxxdS': withoutRequestForMoney,
  'GET /api/admin/export/products': csvPatternOf,
  'GET /api/admin/connections/mail': body =>
    patternOf({ ...body, stored: { ...body.stored, port: VARIES } }),
  // An imported order has its whole name.
  'GET /api/admin/export/orders': csv => csvPatternOf(csv.replace('\n1701,', '\nEN1701-A,')),
}

/** Refused then, and allowed now: a mail that had no server can be sent by hand. */
const NOW_ALLOWED = ['POST /api/admin/mail/1/retry']

/** Serves a release's shop for the tests of one `describe`. */
function useRelease(version, corrections = {}) {
  const read = name => JSON.parse(readFileSync(releaseFile(version, name), 'utf8'))
  const { now, cookies } = read('visit.json')
  let shop
  let call

  beforeAll(async () => {
    shop = await serveRelease(version, now)
    call = caller(shop, cookies)
  })
  afterAll(() => shop.stop())

  async function get(path) {
    const { body } = await call({ as: 'admin', request: `GET ${path}` })
    return body
  }

  async function expectRecordedAnswers(name) {
    for (const { call: recordedCall, answer } of read(name)) {
      if (REMOVED_ROUTES.includes(recordedCall.request)) continue
      if (answer.status === 409 && NOW_ALLOWED.includes(recordedCall.request)) continue

      const label = `${recordedCall.request} as ${recordedCall.as}`
      const expected = patternOf(answer)
      const correct = corrections[recordedCall.request]
      if (correct) expected.body = correct(answer.body)
      expect.soft(await call(recordedCall), label).toMatchObject(expected)
    }
  }

  return {
    read,
    get,
    expectRecordedAnswers,
    call: request => call(request),
    run: args => shop.run(args),
  }
}

describe('a shop of data format 1', () => {
  const { read, get, run, expectRecordedAnswers } = useRelease('1', CORRECTIONS_OF_FORMAT_1)

  test('is restored, and passes the check', async () => {
    expect(await run(['check'])).toMatchObject({ code: 0, stderr: '' })
  })

  test('shows everything that it stored, to people who are still signed in', async () => {
    await expectRecordedAnswers('reads.json')
  })

  test('has its rates as tax lines, and its free-shipping code as it was', async () => {
    const taxed = read('reads.json')
      .map(({ answer }) => answer.body)
      .filter(body => body?.taxRate > 0 && body.token)
    expect(taxed.length).toBeGreaterThan(0)

    for (const { token, taxRate, totals } of taxed) {
      const { taxes } = await get(`/api/orders/${token}`)
      expect(taxes).toMatchObject([{ rate: taxRate, amount: totals.tax }])
      expect(Math.abs((taxes[0].base * taxRate) / 100_000 - totals.tax)).toBeLessThan(1)
    }
    const { items: codes } = await get('/api/admin/discounts?kind=shipping')
    expect(codes).toMatchObject([{ coversAnyMethod: true }])
  })

  test('has invoices with the orders’ numbers, and refunds with their dates', async () => {
    const { documents, refunds } = await get('/api/admin/orders/264')
    const refundDates = ['2026-12-20T06:07:24.973Z', '2026-12-20T06:07:24.980Z']

    expect(documents).toMatchObject([
      { kind: 'invoice', number: '1264', issuedAt: '2026-12-20T06:07:24.953Z' },
      { kind: 'credit_note', issuedAt: refundDates[0], totals: { total: 1000 } },
      { kind: 'credit_note', issuedAt: refundDates[1], totals: { total: 250 } },
    ])
    expect(refunds.map(refund => refund.createdAt)).toEqual(refundDates)
  })

  test('has a shipment for each shipped order, its customers, and no deadline for transfers', async () => {
    const { items } = await get('/api/admin/orders?fulfilment=shipped')
    const { shipments, lines, email, name } = await get(`/api/admin/orders/${items[0].id}`)
    const allUnits = lines.map(({ id, quantity }) => ({ id, quantity }))
    expect(shipments).toMatchObject([{ lines: allUnits }])

    const tracked = read('reads.json').filter(({ answer }) => answer.body?.tracking)
    expect(tracked.length).toBeGreaterThan(0)
    for (const { token, tracking } of tracked.map(({ answer }) => answer.body)) {
      expect((await get(`/api/orders/${token}`)).shipments).toMatchObject([{ tracking }])
    }

    const customers = await get(`/api/admin/customers?q=${encodeURIComponent(name)}`)
    expect(customers.items).toContainEqual(expect.objectContaining({ email }))
    expect((await get('/api/admin/settings')).values.cancelUnpaidDays).toBe(0)
  })

  test('has the same sales on the dashboard as in the tax report', async () => {
    const { current } = await get('/api/admin/dashboard?days=7')
    const { rows, untaxed } = await get('/api/admin/reports/tax?from=2026-12-14&to=2026-12-20')

    const taxedSales = sum(rows.map(row => row.base + row.amount))
    expect(current.sales).toBeGreaterThan(0)
    expect(current.sales).toBe(taxedSales + sum(untaxed.map(row => row.base)))
  })

  test('keeps its home page and its header, and can be filtered and loosely searched', async () => {
    const home = read('calls.json').find(({ call }) => call.request === 'GET /api/home')
    const { featured, categories } = home.answer.body
    const [banner, mosaic, tiles, more] = await get('/api/sections')
    expect(banner).toMatchObject({ kind: 'banner', imageUrl: null })
    expect([...mosaic.products, ...more.products]).toMatchObject(featured)
    expect(tiles.categories).toEqual(categories)

    const { header } = (await get('/api/visit')).shop.menus
    const firstFive = categories.slice(0, 5).map(({ name }) => ({ label: name, children: [] }))
    expect(header.slice(1)).toMatchObject(firstFive)
    const { values } = await get('/api/admin/storefront')
    expect(storefrontInput.safeParse(values).error).toBeUndefined()

    expect((await get('/api/catalog')).filters).not.toEqual([])
    expect((await get('/api/products?q=theirre')).searchedFor).toBe('théière')
  })

  test('answers the released routes as it did, given their released inputs', async () => {
    await expectRecordedAnswers('calls.json')
  })
})

describe('a shop of data format 2', () => {
  const { run, expectRecordedAnswers } = useRelease('2', CORRECTIONS_OF_FORMAT_2)

  test('is restored, and passes the check', async () => {
    expect(await run(['check'])).toMatchObject({ code: 0, stderr: '' })
  })

  test('shows everything that it stored, to people who are still signed in', async () => {
    await expectRecordedAnswers('reads.json')
  })

  test('answers the released routes as it did, given their released inputs', async () => {
    await expectRecordedAnswers('calls.json')
  })
})
