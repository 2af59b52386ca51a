// `npm run bench`: measures the built shop and prints a table. docs/performance.md explains the options and the method.
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { prepare } from '../bin/checkout.mjs'
import { catalogCsv } from './catalog.mjs'
import { latencies } from './libsql.mjs'
import { call, drive, median, rateOf } from './load.mjs'
import { scenariosFor } from './scenarios.mjs'
import { addOrders, answering, checkOut, pinecart, serve, startProcess } from './shop.mjs'

const text = fallback => ({ type: 'string', ...(fallback && { default: fallback }) })
const { values: options } = parseArgs({
  options: {
    products: text('10000'),
    orders: text('10000'),
    seconds: text('8'),
    port: text('3190'),
    catalog: text(),
    only: text('api,admin,pages,phone'),
  },
})
const wanted = part => options.only.split(',').includes(part)

prepare(['install', 'cli', 'app'])
const { default: Database } = await import('better-sqlite3')
const folder = mkdtempSync(join(tmpdir(), 'pinecart-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
const port = Number(options.port)
const env = {
  PINECART_DATA: folder,
  PORT: options.port,
  PINECART_DEMO: '0',
  PINECART_RATE_LIMIT: '0',
  PINECART_PAGE_CACHE: '0',
  PINECART_ADMIN_PASSWORD: 'only on loopback',
}

const row = (measure, result) => console.log(`| ${measure.padEnd(44)} | ${result.padEnd(36)} |`)
const whole = value => Math.round(value).toLocaleString('en')
async function rate(measure, act) {
  const { rate, p99 } = await rateOf(act, Number(options.seconds))
  row(measure, `${whole(rate)}/s, p99 ${whole(p99)} ms`)
}

function scratchFile(name, content) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

async function importWhileSelling() {
  await pinecart(
    ['import', scratchFile('first.csv', 'Handle,Title,Variant Price\nfirst,First,1\n')],
    env,
  ).exited
  await pinecart(['admin', 'bench@example.com'], env).exited
  const server = await serve(env)
  const file = options.catalog ?? scratchFile('catalog.csv', catalogCsv(Number(options.products)))
  const began = performance.now()
  const importer = pinecart(['import', file], env)
  let [code, peak] = [undefined, 0]
  importer.exited.then(exit => ([code] = exit))
  const orders = await drive(
    async () => {
      await checkOut(port, 1)
      peak = importer.memory('VmHWM') || peak
    },
    2,
    () => code !== undefined,
  )
  assert.equal(code, 0)
  row(
    'Import until searchable, while selling',
    `${((performance.now() - began) / 1000).toFixed(1)} s, peak ${whole(peak)} MiB`,
  )
  row(
    'Checkouts meanwhile, 2 at a time',
    `${whole(orders.count)}, none failed, p99 ${whole(orders.p99)} ms`,
  )
  await server.stop()
}

async function measureApi(run) {
  await rate('Category list by price, JSON', run.list)
  await rate('Search, JSON', run.search)
  await rate('One product, JSON', run.one)
  await rate('Guest checkout, empty cart to order', run.checkout)
}

async function measureDashboard(cookie) {
  for (const days of [30, 365]) {
    const { p50 } = await drive(
      () => call(port, `/api/admin/dashboard?days=${days}`, { headers: { cookie } }),
      1,
      elapsed => elapsed > 2000,
    )
    row(`Dashboard, ${days} days`, `${whole(p50)} ms`)
  }
}

async function measureCache(run) {
  const cached = await serve({ ...env, PINECART_PAGE_CACHE: '1' })
  const compressed = n =>
    call(port, `/products${run.shelf(n)}`, { headers: { 'accept-encoding': 'br' } })
  // Each of the at most 200 pages is rendered once first.
  for (let n = 0; n < 200; n++) await compressed(n)
  await rate('Category page, page cache on', compressed)
  const file = scratchFile('page', (await compressed(0)).bytes)
  await cached.stop()
  const bare = startProcess([
    '-e',
    `const page = fs.readFileSync(process.argv[1]); http.createServer((_, response) => response.end(page)).listen(${port}, '127.0.0.1')`,
    file,
  ])
  await answering(port, '/')
  await rate('Bare node:http sending the same bytes', compressed)
  await bare.stop()
}

async function measurePhone() {
  const { onAPhone } = await import('./browser.mjs')
  const demo = await serve({ PINECART_DATA: join(folder, 'demo'), PORT: options.port }, '/')
  for await (const { path, lcp, cls, script } of onAPhone(`http://127.0.0.1:${port}`, [
    '/',
    '/products?category=kitchen',
    '/products/everyday-mug',
  ])) {
    row(
      `Phone, demo ${path}`,
      `LCP ${(lcp / 1000).toFixed(2)} s, CLS ${cls.toFixed(3)}, JS ${whole(script / 1000)} kB`,
    )
  }
  await demo.stop()
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`)
row('Measure', 'Result')
row('---', '---')
await importWhileSelling()

const db = new Database(join(folder, 'shop.db'))
addOrders(db, Number(options.orders))
const run = scenariosFor(db, port)
row(
  'Products and orders',
  ['products', 'orders']
    .map(table => whole(db.prepare(`select count(*) from ${table}`).pluck().get()))
    .join(' and '),
)
db.close()

const starts = []
for (let count = 0; count < 3; count++) {
  await starts.at(-1)?.stop()
  starts.push(await serve(env, `/api/products/${run.product(0).slug}`))
}
const server = starts.at(-1)
row('Start to first answer', `${whole(median(starts.map(({ startMs }) => startMs)))} ms`)
await sleep(8000)
row('Memory, idle', `${whole(server.memory('VmRSS'))} MiB`)

const signIn = async () =>
  (
    await call(port, '/api/auth/sign-in/email', {
      body: { email: 'bench@example.com', password: env.PINECART_ADMIN_PASSWORD },
    })
  ).cookie
if (wanted('api')) {
  await measureApi(run)
  row('Memory after those', `${whole(server.memory('VmRSS'))} MiB`)
}
if (wanted('admin')) {
  const cookie = await signIn()
  for (const name of ['products', 'orders'])
    await rate(`Back-office list of ${name}`, run.adminList(name, cookie))
  await measureDashboard(cookie)
}
if (wanted('pages')) {
  await rate('Category page, page cache off', run.categoryPage)
  await rate('Product page, page cache off', run.productPage)
  row('Memory after pages too', `${whole(server.memory('VmRSS'))} MiB`)
}
await server.stop()
if (wanted('pages')) await measureCache(run)
if (wanted('phone')) await measurePhone()
if (wanted('libsql')) {
  for await (const { name, act, p50 } of latencies(env, join(folder, 'first.csv')))
    row(`One ${act}, ${name}`, `${p50.toFixed(1)} ms`)
}
