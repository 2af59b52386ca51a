import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { beforeAll, expect, test } from 'vitest'
import { addProduct, execute, rows, stockOf, useServer, value } from '../support/db'
import { PASSWORD } from '../support/server'
import { refusal } from '../support/visitor'

const shop = useServer()
let variantId
beforeAll(() => {
  variantId = addProduct(shop.db, { stock: 100_000 }).variantId
})

test('killed in mid-sale, again and again, the shop has every order it confirmed and its stock adds up', async () => {
  const confirmed = []
  for (const more of [3, 10, 7, 16, 5]) {
    const enough = confirmed.length + more
    let killed
    // Eight shoppers keep buying, so the kill finds orders at every stage.
    await Promise.allSettled(
      Array.from({ length: 8 }, async () => {
        while (!killed) {
          const { body } = await shop.guest().buy(variantId, 2)
          if (confirmed.push(body.token) >= enough) killed ??= shop.kill('SIGKILL')
        }
      }),
    )
    await killed
    await shop.start()
  }
  const stored = rows(shop.db, 'select token from orders').map(({ token }) => token)
  expect(stored).toEqual(expect.arrayContaining(confirmed))
  expect([stockOf(shop.db, variantId), (await shop.run(['check'])).code]).toEqual([
    100_000 - 2 * stored.length,
    0,
  ])
})

async function expectRecovery(code, start, end) {
  const shopper = shop.guest()
  await shopper.add(variantId)
  const [order, stock] = [await shopper.quote(), stockOf(shop.db, variantId)]
  start()
  const [refused, catalog] = [await shopper.place(order, 'key'), await shopper.page('/products')]
  end()
  expect([
    refusal(refused),
    refused.headers.get('retry-after'),
    catalog.status,
    stockOf(shop.db, variantId),
  ]).toEqual([`503 ${code}`, '5', 200, stock])
  expect([(await shopper.place(order, 'key')).status, stockOf(shop.db, variantId)]).toEqual([
    200,
    stock - 1,
  ])
}

test('a locked database gives a clear 503, and the shop recovers', () =>
  expectRecovery(
    'database_busy',
    () => execute(shop.db, 'begin immediate'),
    () => execute(shop.db, 'rollback'),
  ))

test('a disk that takes no more gives a clear 503, and the shop recovers', async ({ skip }) => {
  skip(Boolean(spawnSync('prlimit', ['--version']).error), "needs Linux's prlimit")
  // A limit on file size makes the server's writes fail, without filling a real disk.
  const limit = size => execFileSync('prlimit', ['--pid', String(shop.pid), `--fsize=${size}:`])
  await expectRecovery(
    'disk_full',
    () => limit(1),
    () => limit('unlimited'),
  )
})

test('SIGTERM finishes a request that is under way', async () => {
  const slow = request(`${shop.url}/api/cart/items`, {
    method: 'POST',
    headers: { expect: '100-continue' },
  })
  await once(slow, 'continue')
  const exited = shop.kill('SIGTERM')
  await expect
    .poll(() =>
      shop
        .guest()
        .get('/api/health')
        .then(
          () => 'open',
          () => 'closed',
        ),
    )
    .toBe('closed')
  const [response] = await once(slow.end(JSON.stringify({ variantId, quantity: 1 })), 'response')
  expect([response.resume().statusCode, (await exited).code]).toEqual([200, 0])
  await shop.start()
})

test('the log is JSON with a request id, and holds no secret', async () => {
  const member = await shop.member('logged@example.com')
  const { body, headers } = await member.buy(variantId)
  await member.delete(`/api/orders/${body.token}/payment`)
  const lines = () =>
    shop.output.stderr
      .trim()
      .split('\n')
      .map(line => JSON.parse(line))
  await expect
    .poll(() => lines().at(-1))
    .toMatchObject({ route: '/api/orders/:token/payment', status: 409 })
  expect(lines()).toContainEqual(
    expect.objectContaining({
      requestId: headers.get('x-request-id'),
      route: '/api/orders',
      status: 200,
    }),
  )
  for (const secret of [PASSWORD, body.token, 'logged@example.com', ...member.cookies.values()])
    expect(shop.output.stderr).not.toContain(secret)
})

test('old carts and tokens are cleared, and a backup is made, when they are due', async () => {
  const count = table => value(shop.db, `select count(*) from ${table}`)
  shop.db.$client.exec(
    `update carts set updated_at = '2000'; update sessions set expires_at = 1; update links set expires_at = '2000'; replace into schedule values ('tidy', '2000'), ('backup', '2000')`,
  )
  await shop.guest().add(variantId)
  await shop.kill()
  await shop.start()
  // The member's cart and the fresh one stay.
  await expect
    .poll(() => ['carts', 'sessions', 'links'].map(count), { timeout: 20_000 })
    .toEqual([2, 0, 1])
  const admin = await shop.admin()
  await expect
    .poll(async () => (await admin.get('/api/admin/backups')).body.items, { timeout: 20_000 })
    .toMatchObject([{ kind: 'daily' }])
})
