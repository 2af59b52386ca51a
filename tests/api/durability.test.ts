import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { beforeAll, expect, test, vi } from 'vitest'
import { addProduct, execute, rows, sellOne, stockOf, useServer, value } from '../support/db'
import { PASSWORD } from '../support/server'
import { refusal } from '../support/visitor'

const INITIAL_STOCK = 100_000

const shop = useServer()
let variantId

beforeAll(() => {
  variantId = addProduct(shop.db, { stock: INITIAL_STOCK }).variantId
})

/**
 * Kills the shop once it has confirmed so many orders, and returns the tokens of all it confirmed.
 * Eight shoppers keep buying, so the kill finds orders at every stage.
 */
async function sellUntilKilled(orderCount) {
  const tokens = []
  let exit

  async function keepBuying() {
    while (!exit) {
      const { body } = await shop.guest().buy(variantId, 2)
      tokens.push(body.token)
      if (tokens.length === orderCount) exit = shop.kill('SIGKILL')
    }
  }

  await Promise.allSettled(Array.from({ length: 8 }, keepBuying))
  await exit
  return tokens
}

test('killed in mid-sale, again and again, the shop has every order it confirmed and its stock adds up', async () => {
  const confirmed = []
  for (const orderCount of [3, 10, 7, 16, 5]) {
    const tokens = await sellUntilKilled(orderCount)
    confirmed.push(...tokens)
    await shop.start()
  }

  const stored = rows(shop.db, 'select token from orders').map(order => order.token)
  expect(stored).toEqual(expect.arrayContaining(confirmed))
  expect(stockOf(shop.db, variantId)).toBe(INITIAL_STOCK - 2 * stored.length)

  const check = await shop.run(['check'])
  expect(check.code).toBe(0)
})

async function expectRecovery({ code, startFault, endFault }) {
  const shopper = shop.guest()
  await shopper.add(variantId)
  const order = await shopper.quote()
  const stock = stockOf(shop.db, variantId)

  startFault()
  const refused = await shopper.place(order, 'key')
  const catalog = await shopper.page('/products')
  endFault()

  expect(refusal(refused)).toBe(`503 ${code}`)
  expect(refused.headers.get('retry-after')).toBe('5')
  expect(catalog.status).toBe(200)
  expect(stockOf(shop.db, variantId)).toBe(stock)

  const retried = await shopper.place(order, 'key')
  expect(retried.status).toBe(200)
  expect(stockOf(shop.db, variantId)).toBe(stock - 1)
}

test('a locked database gives a clear 503, and the shop recovers', async () => {
  await expectRecovery({
    code: 'database_busy',
    startFault: () => execute(shop.db, 'begin immediate'),
    endFault: () => execute(shop.db, 'rollback'),
  })
})

test('a disk that takes no more gives a clear 503, and the shop recovers', async ({ skip }) => {
  const lacksPrlimit = Boolean(spawnSync('prlimit', ['--version']).error)
  skip(lacksPrlimit, "needs Linux's prlimit")

  // A limit on file size makes the server's writes fail, without filling a real disk.
  function limitFileSize(size) {
    execFileSync('prlimit', ['--pid', String(shop.pid), `--fsize=${size}:`])
  }

  await expectRecovery({
    code: 'disk_full',
    startFault: () => limitFileSize(1),
    endFault: () => limitFileSize('unlimited'),
  })
})

async function isListening() {
  try {
    await shop.guest().get('/api/health')
    return true
  } catch {
    return false
  }
}

test('SIGTERM finishes a request that is under way', async () => {
  const slowRequest = request(`${shop.url}/api/cart/items`, {
    method: 'POST',
    headers: { expect: '100-continue' },
  })
  await once(slowRequest, 'continue')

  const exit = shop.kill('SIGTERM')
  await expect.poll(isListening).toBe(false)

  slowRequest.end(JSON.stringify({ variantId, quantity: 1 }))
  const [response] = await once(slowRequest, 'response')
  response.resume()

  expect(response.statusCode).toBe(200)
  expect(await exit).toMatchObject({ code: 0 })
  await shop.start()
})

function logEntries() {
  const lines = shop.output.stderr.trim().split('\n')
  return lines.map(line => JSON.parse(line))
}

test('the log is JSON with a request id, and holds no secret', async () => {
  const member = await shop.member('logged@example.com')
  const { body: order, headers } = await member.buy(variantId)
  await member.delete(`/api/orders/${order.token}/payment`)

  await expect
    .poll(() => logEntries().at(-1))
    .toMatchObject({ route: '/api/orders/:token/payment', status: 409 })

  const orderEntry = { requestId: headers.get('x-request-id'), route: '/api/orders', status: 200 }
  expect(logEntries()).toContainEqual(expect.objectContaining(orderEntry))

  const secrets = [PASSWORD, order.token, 'logged@example.com', ...member.cookies.values()]
  for (const secret of secrets) expect(shop.output.stderr).not.toContain(secret)
})

async function restartWithJobDue(job) {
  execute(shop.db, `replace into schedule values (?, '2000')`, job)
  await shop.kill()
  await shop.start()
}

test('old carts and tokens are cleared when that is due', async () => {
  execute(shop.db, `update carts set updated_at = '2000'`)
  execute(shop.db, 'update sessions set expires_at = 1')
  execute(shop.db, `update links set expires_at = '2000'`)
  await shop.guest().add(variantId)
  await restartWithJobDue('tidy')

  const count = table => value(shop.db, `select count(*) from ${table}`)
  const counts = () => ({
    carts: count('carts'),
    sessions: count('sessions'),
    links: count('links'),
  })

  // The member's cart and the fresh one stay, and so does the setup link of this start.
  await expect.poll(counts, { timeout: 20_000 }).toEqual({ carts: 2, sessions: 0, links: 1 })
})

test('a backup is made when it is due', async () => {
  await restartWithJobDue('backup')
  const admin = await shop.admin()

  async function backups() {
    const { body } = await admin.get('/api/admin/backups')
    return body.items
  }

  await expect.poll(backups, { timeout: 20_000 }).toMatchObject([{ kind: 'daily' }])
})

test('an import that goes on after a kill does not put a sold unit back, even as a fresh count', async () => {
  const admin = await shop.admin()
  const lines = Array.from(
    { length: 10_000 },
    (_, index) => `RESUMED-${index},Thing ${index},5.00,1`,
  )
  const file = Buffer.from(['SKU,Name,Price,Stock', ...lines].join('\n'))
  const { body: upload } = await admin.post('/api/admin/imports?name=things.csv', file)
  await admin.post(`/api/admin/imports/${upload.id}/start`, { stock: 'available', recount: true })

  const stateOfImport = () => value(shop.db, 'select state from imports')
  const firstVariantId = () => value(shop.db, `select id from variants where sku = 'RESUMED-0'`)
  await vi.waitUntil(firstVariantId, { timeout: 60_000, interval: 5 })
  await shop.killAll()
  expect(stateOfImport()).toBe('running')

  sellOne(shop.db, firstVariantId())
  execute(shop.db, `update imports set due_at = '2000'`)
  await shop.start()
  await vi.waitUntil(() => stateOfImport() === 'done', { timeout: 60_000 })

  expect(stockOf(shop.db, firstVariantId())).toBe(0)
  expect(value(shop.db, `select count(*) from variants where sku like 'RESUMED-%'`)).toBe(10_000)
})
