import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { addProduct, execute, rows, stableTables, useServer, value } from '../support/db'
import { exampleWrites } from '../support/example-writes'
import { declaredWrites } from '../support/routes'
import { startShop } from '../support/server'
import { startSmtp } from '../support/smtp'
import { productValues } from '../support/staff'
import { startStripe } from '../support/stripe'
import { rclone, startStore } from '../support/tools'
import { refusal, visitor } from '../support/visitor'

const writes = await declaredWrites()
const smtp = await startSmtp()
const stripe = await startStripe()
const store = rclone && (await startStore())

/** Both processes need the same origin, or each would take the other for a copy. */
const settings = {
  PINECART_URL: 'http://localhost:3000',
  PINECART_STRIPE_API: stripe.url,
  PINECART_WEBHOOKS_PRIVATE: '1',
}
const shop = useServer(settings)

let admin, otherProcess, prepare

beforeAll(async () => {
  admin = await shop.admin()
  otherProcess = await startShop({ ...settings, PINECART_DATA: shop.folder })
  prepare = exampleWrites({ shop, admin, writes, smtp, stripe, store })
})

afterAll(() => {
  smtp.stop()
  stripe.stop()
  return Promise.all([otherProcess.kill(), store?.stop()])
})

function keyed(key = randomUUID()) {
  return { 'idempotency-key': key }
}

/** The answer counts as lost, so its cookies are not kept. */
async function send(server, method, { person, path, body }, key) {
  const sender = visitor(server.url, new Map(person.cookies))
  const { status, body: answer } = await sender.send(method, path, body, keyed(key))
  return { status, body: answer }
}

/** Background jobs go on with mails, imports, payments, webhooks and backups, so only their rows are counted. */
const ONLY_COUNTED = [
  'outbox',
  'imports',
  'card_payments',
  'webhooks',
  'deliveries',
  'offsite_status',
]

/** SQLite makes one text of each table, which is read and compared much sooner than its rows. */
function tableAsText(table) {
  const columns = rows(shop.db, `select name from pragma_table_info('${table}')`)
  const values = columns.map(({ name }) => `quote("${name}")`)
  const row = ONLY_COUNTED.includes(table) ? `''` : `concat_ws(', ', ${values})`
  return `select '${table}' as name, count(*) as size, group_concat(${row}, char(10)) as text from ${table}`
}

let selectTables

async function snapshot() {
  const runningImports = `select count(*) from imports where state = 'running'`
  await vi.waitUntil(() => value(shop.db, runningImports) === 0, 20_000)

  selectTables ??= shop.db.$client.prepare(
    stableTables(shop.db).map(tableAsText).join(' union all '),
  )
  return selectTables.all()
}

function growthBetween(before, after) {
  const growth = {}
  for (const [index, { name, size }] of after.entries()) {
    const added = size - before[index].size
    if (added !== 0) growth[name] = added
  }
  return growth
}

describe('every write', () => {
  /** A repeat of these comes from a session that the first has ended. */
  const ENDING_SESSION = ['DELETE /api/me', 'POST /api/auth/change-password']

  // Sending a mail can write too, such as the link in it.
  beforeEach(async () => {
    await admin.delete('/api/admin/connections/mail')
    await admin.delete('/api/admin/connections/store')
    execute(shop.db, 'delete from outbox')
    execute(shop.db, 'delete from webhooks')
  })

  const isHarmless = write => write.declaration.repeat === 'harmless'

  const canBeTried = write =>
    !isHarmless(write) && (store || !write.path.includes('/connections/store'))

  test.each(writes.filter(canBeTried))('$name happens once', async write => {
    const { method, name } = write
    const endsSession = ENDING_SESSION.includes(name)
    const repeatOf = first => (endsSession ? { status: 401 } : first)

    // The first time may also write what only the first time needs.
    const warmUp = await send(shop, method, await prepare(write))
    expect(warmUp, JSON.stringify(warmUp.body)).toMatchObject({ status: 200 })

    const request = await prepare(write)
    const key = randomUUID()
    const before = await snapshot()
    const first = await send(shop, method, request, key)
    const afterFirst = await snapshot()
    const growthOfOne = growthBetween(before, afterFirst)
    expect(first.status).toBe(200)

    const again = await send(otherProcess, method, request, key)
    expect(again, 'sent twice').toMatchObject(repeatOf(first))
    expect(await snapshot(), 'sent twice').toEqual(afterFirst)

    const next = await prepare(write)
    const beforeNext = await snapshot()
    const isAlike =
      JSON.stringify([next.path, next.body]) === JSON.stringify([request.path, request.body])
    const other = { ...next, person: request.person, path: next.path + (isAlike ? '?other' : '') }
    const reused = await send(shop, method, other, key)
    const refused = { status: 422, body: { data: { code: 'key_reused' } } }
    expect(reused, 'other content').toMatchObject(repeatOf(refused))
    expect(await snapshot(), 'other content').toEqual(beforeNext)

    const nextKey = randomUUID()
    const racing = [shop, otherProcess].map(server => send(server, method, next, nextKey))
    const [one, another] = await Promise.all(racing)
    expect({ one: one.status, another }, 'sent at once').toEqual({ one: 200, another: one })
    expect(growthBetween(beforeNext, await snapshot()), 'sent at once').toEqual(growthOfOne)
  })

  test('that ignores its key is known to be harmless', () => {
    expect(
      writes
        .filter(isHarmless)
        .map(write => write.name)
        .sort(),
    ).toEqual([
      'DELETE /api/newsletter/:token',
      'PATCH /api/preferences',
      'POST /api/admin/connections/store/new-key',
      'POST /api/admin/gift-cards/mail-codes',
      'POST /api/admin/imports/:id/preview',
      'POST /api/admin/mail-notes/:kind/preview',
      'POST /api/admin/orders/:id/quote',
      'POST /api/admin/quote',
      'POST /api/admin/returns/:id/quote',
      'POST /api/admin/stock-files',
      'POST /api/admin/storefront/preview',
      'POST /api/auth/sign-in/email',
      'POST /api/auth/sign-out',
      'POST /api/checkout/quote',
      'POST /api/errors',
      'POST /api/gift-cards/balance',
      'POST /api/newsletter',
      'POST /api/newsletter/:token',
      'POST /api/orders/:token/payment',
      'POST /api/stock-requests',
      'POST /api/webhooks/stripe',
    ])
  })
})

describe('a key', () => {
  test('is not used up by a refusal', async () => {
    const headers = keyed()
    const refused = await admin.post(
      '/api/admin/products',
      productValues({ categoryIds: [999_999] }),
      headers,
    )
    const mended = await admin.post('/api/admin/products', productValues(), headers)

    expect({ refused: refused.status, mended: mended.status }).toEqual({
      refused: 400,
      mended: 200,
    })
  })

  test("does not give one person another's answer", async () => {
    const member = await shop.member('same-key@example.com')
    const headers = keyed()
    const { body: own } = await admin.post('/api/todos', { text: 'Same' }, headers)
    const { body: theirs } = await member.post('/api/todos', { text: 'Same' }, headers)

    expect(theirs.id).not.toBe(own.id)
  })

  test('is forgotten after a day', async () => {
    const headers = keyed()
    await admin.post('/api/todos', { text: 'First' }, headers)
    const early = await admin.post('/api/todos', { text: 'Second' }, headers)
    execute(shop.db, `update idempotency_keys set expires_at = '2020-01-01T00:00:00.000Z'`)
    const late = await admin.post('/api/todos', { text: 'Second' }, headers)

    expect(refusal(early)).toBe('422 key_reused')
    expect(late.body.text).toBe('Second')
  })
})

test('a bulk change that is killed half-way finishes by itself, once for each product', async () => {
  await otherProcess.kill()
  const variants = Array.from({ length: 20 }, (_, size) => ({ options: [String(size)] }))
  const product = { price: 10_000, sku: 'BULK', optionNames: ['Size'], variants }
  const ids = shop.db.transaction(() =>
    Array.from({ length: 200 }, () => addProduct(shop.db, product).id),
  )
  const change = { ids, price: { kind: 'percent', value: -20_000 } }
  const headers = keyed()
  const prices = () => rows(shop.db, `select distinct price from variants where sku = 'BULK'`)

  const cutOff = Promise.allSettled([admin.post('/api/admin/product-changes', change, headers)])
  await vi.waitUntil(() => prices().length === 2, { interval: 1, timeout: 20_000 })
  await shop.kill('SIGKILL')
  await cutOff
  expect(value(shop.db, 'select count(*) from bulk_jobs where work is not null')).toBe(1)

  await shop.start()
  await expect.poll(prices, { timeout: 30_000 }).toEqual([{ price: 8000 }])
  const { body } = await admin.post('/api/admin/product-changes', change, headers)
  expect(body).toEqual({ changed: 200, refused: [] })
  expect(prices()).toEqual([{ price: 8000 }])
})
