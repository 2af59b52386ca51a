// `npm run bench`: measures the built shop and prints a table. docs/performance.md explains the
// options and the method.
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { prepare } from '../bin/checkout.mjs'
import { catalogCsv } from './catalog.mjs'
import { measureLatencies, measureRenameOnLibsql } from './libsql.mjs'
import { measureThroughput, median, request, runLoad } from './load.mjs'
import { pinecart, serve, startProcess, waitForAnswer } from './processes.mjs'
import { scenariosFor } from './scenarios.mjs'
import { addOrders, addPostalRates, checkOut, selectValue } from './shop.mjs'
import { adminClient, listOf } from './waits/client.mjs'
import { addWebhooks } from './webhooks.mjs'
import { measureWithWrk } from './wrk.mjs'

const ADMIN = { email: 'bench@example.com', password: 'only on loopback' }
const STARTS = 3
const SETTLE_MS = 8000
const LAST_UNITS = 5000
const MS_BETWEEN_ORDERS = 20
const DASHBOARD_MS = 2000
/** Rendering takes this long under load to reach its speed. */
const PAGES_WARM_UP_MS = 60_000
const PHONE_PATHS = ['/', '/products?category=kitchen', '/products/everyday-mug']

const { values: options } = parseArgs({
  options: {
    products: { type: 'string', default: '10000' },
    orders: { type: 'string', default: '10000' },
    seconds: { type: 'string', default: '8' },
    port: { type: 'string', default: '3190' },
    catalog: { type: 'string' },
    only: { type: 'string', default: 'api,admin,pages,phone,waits' },
    case: { type: 'string', multiple: true },
  },
})
const parts = options.only.split(',')
const port = Number(options.port)

await prepare(['install', 'cli', 'app'])
const { default: Database } = await import('better-sqlite3')

const folder = mkdtempSync(join(tmpdir(), 'pinecart-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))

const env = {
  PINECART_DATA: folder,
  PORT: options.port,
  PINECART_DEMO: '0',
  PINECART_RATE_LIMIT: '0',
  PINECART_PAGE_CACHE: '0',
  PINECART_WEBHOOKS_PRIVATE: '1',
  PINECART_ADMIN_PASSWORD: ADMIN.password,
}

function printRow(measure, result) {
  console.log(`| ${measure.padEnd(48)} | ${result.padEnd(36)} |`)
}

function rounded(value) {
  return Math.round(value).toLocaleString('en')
}

function printMemory(measure, server) {
  printRow(measure, `${rounded(server.memory())} MiB`)
}

async function printThroughput(measure, action) {
  const { perSecond, p99 } = await measureThroughput(action, Number(options.seconds))
  printRow(measure, `${rounded(perSecond)}/s, p99 ${rounded(p99)} ms`)
}

function writeScratchFile(name, content) {
  const path = join(folder, name)
  writeFileSync(path, content)
  return path
}

function catalogFile() {
  if (options.catalog) return options.catalog

  const csv = catalogCsv(Number(options.products))
  return writeScratchFile('catalog.csv', csv)
}

async function measureImportWhileSelling() {
  const server = await serve(env)
  const file = catalogFile()
  const startedAt = performance.now()
  const importer = pinecart(['import', file], env)

  let peakMemory = 0
  async function checkOutAndReadMemory() {
    await checkOut(port, 1)
    peakMemory = importer.peakMemory() || peakMemory
  }

  const until = () => !importer.isRunning()
  const checkouts = await runLoad(checkOutAndReadMemory, { clients: 2, until })
  const seconds = (performance.now() - startedAt) / 1000
  assert(!importer.isRunning(), 'The import did not end in time')
  const exitCode = await importer.exited
  assert.equal(exitCode, 0)

  printRow(
    'Import until searchable, while selling',
    `${seconds.toFixed(1)} s, peak ${rounded(peakMemory)} MiB`,
  )
  printRow(
    'Checkouts meanwhile, 2 at a time',
    `${rounded(checkouts.count)}, none failed, p99 ${rounded(checkouts.p99)} ms`,
  )
  await server.stop()
}

/** Adds the orders, and gives the scenarios for the shop as it then is. */
function fillShop() {
  const db = new Database(join(folder, 'shop.db'))
  addOrders(db, Number(options.orders))
  const scenarios = scenariosFor(db, port)

  const productCount = selectValue(db, 'select count(*) from products')
  const orderCount = selectValue(db, 'select count(*) from orders')
  printRow('Products and orders', `${rounded(productCount)} and ${rounded(orderCount)}`)

  db.close()
  return scenarios
}

/** Starts the shop a few times, and leaves the last one running. */
async function measureStart(scenarios) {
  const path = `/api/products/${scenarios.productAt(0).slug}`
  const times = []
  let server
  while (times.length < STARTS) {
    await server?.stop()
    server = await serve(env, path)
    times.push(server.startMs)
  }
  printRow('Start to first answer', `${rounded(median(times))} ms`)

  await sleep(SETTLE_MS)
  printMemory('Memory, idle', server)
  return server
}

/** Each of these orders sells a variant's last unit, which changes what the filters find. */
async function whileSelling(scenarios, measure) {
  const db = new Database(join(folder, 'shop.db'))
  const leaveOneUnit = db.prepare('update variants set stock = 1 where id = ?')
  const variantIds = listOf(LAST_UNITS, n => scenarios.productAt(n).variantId)
  db.transaction(() => variantIds.forEach(id => leaveOneUnit.run(id))).immediate()
  let isMeasuring = true

  async function sellOut() {
    await checkOut(port, variantIds.pop())
    await sleep(MS_BETWEEN_ORDERS)
  }

  const selling = runLoad(sellOut, {
    clients: 1,
    until: () => !isMeasuring || variantIds.length === 0,
  })
  await measure()
  isMeasuring = false
  const orders = await selling
  printRow('Orders meanwhile', `${rounded(orders.perSecond)}/s`)

  db.exec('update variants set stock = 1000000 where stock <= 1')
  db.exec('update products set in_stock = true where not in_stock')
  db.close()
}

async function measureApi(scenarios, server) {
  await printThroughput('Category list by price, JSON', scenarios.categoryJson)
  await printThroughput('The same, filtered by size', scenarios.filteredJson)
  await printThroughput('The whole catalogue filtered, with counts', scenarios.countedJson)
  await printThroughput('Search, JSON', scenarios.searchJson)
  await printThroughput('One product, JSON', scenarios.productJson)
  await printThroughput('Guest checkout, empty cart to order', scenarios.checkout)
  printMemory('Memory after those', server)

  await whileSelling(scenarios, async () => {
    await printThroughput('While selling: filtered by size', scenarios.filteredJson)
    await printThroughput('While selling: with counts', scenarios.countedJson)
    await printThroughput('While selling: search', scenarios.searchJson)
  })

  const { cookie } = await request(port, '/api/auth/sign-in/email', { body: ADMIN })
  const deleteWebhooks = await addWebhooks(adminClient(port, cookie), 3, port + 1)
  await printThroughput('The same checkout, with three webhooks', scenarios.checkout)
  await deleteWebhooks()

  // The guests' address is in Germany.
  const db = new Database(join(folder, 'shop.db'))
  addPostalRates(db, 'DE', 40_000)
  await printThroughput('The same checkout, with 40,000 postcodes', scenarios.checkout)
  db.exec('delete from tax_rates')
  db.close()
}

async function measureBackOffice(scenarios) {
  const { cookie } = await request(port, '/api/auth/sign-in/email', { body: ADMIN })

  for (const list of ['products', 'stock', 'orders']) {
    await printThroughput(`Back-office list of ${list}`, n => scenarios.adminList(n, list, cookie))
  }

  for (const days of [30, 365]) {
    const action = () => request(port, `/api/admin/dashboard?days=${days}`, { headers: { cookie } })
    const { p50 } = await runLoad(action, { clients: 1, until: elapsed => elapsed > DASHBOARD_MS })
    printRow(`Dashboard, ${days} days`, `${rounded(p50)} ms`)
  }
}

async function measurePages(scenarios, server) {
  let n = 0
  async function renderBothPages() {
    n++
    await scenarios.categoryPage(n)
    await scenarios.productPage(n)
  }
  await runLoad(renderBothPages, { clients: 4, until: elapsed => elapsed > PAGES_WARM_UP_MS })

  await printThroughput('Category page, page cache off', scenarios.categoryPage)
  await printThroughput('Product page, page cache off', scenarios.productPage)
  printMemory('Memory after pages too', server)
}

/** Node with nothing else to do than to send these bytes: the most that this machine can give. */
async function serveBare(bytes) {
  const file = writeScratchFile('page', bytes)
  const script = `
    const page = fs.readFileSync(process.argv[1])
    http.createServer((_, response) => response.end(page)).listen(${port}, '127.0.0.1')
  `
  const server = startProcess(process.execPath, ['-e', script, file])
  await waitForAnswer(port, '/')
  return server
}

async function measurePageCache(scenarios) {
  const path = `/products${scenarios.categoryQuery(0)}`

  async function printRate(measure) {
    const rate = await measureWithWrk(port, path, options.seconds)
    printRow(measure, rate ? `${rounded(rate)}/s` : 'needs wrk')
  }

  const server = await serve({ ...env, PINECART_PAGE_CACHE: '1' })
  const { bytes } = await request(port, path, { headers: { 'accept-encoding': 'br' } })
  await printRate('Category page, page cache on')
  await server.stop()

  const bareServer = await serveBare(bytes)
  await printRate('Bare node:http sending the same bytes')
  await bareServer.stop()
}

async function measurePhone() {
  const { measureOnPhone } = await import('./browser.mjs')
  const demo = await serve({ PINECART_DATA: join(folder, 'demo'), PORT: options.port }, '/')

  const visits = measureOnPhone(`http://127.0.0.1:${port}`, PHONE_PATHS)
  for await (const { path, lcp, cls, scriptBytes } of visits) {
    const lcpSeconds = (lcp / 1000).toFixed(2)
    const scriptKilobytes = rounded(scriptBytes / 1000)
    printRow(
      `Phone, demo ${path}`,
      `LCP ${lcpSeconds} s, CLS ${cls.toFixed(3)}, JS ${scriptKilobytes} kB`,
    )
  }
  await demo.stop()
}

function printWait(measure, { longestWait, duration, peakMemory }) {
  const seconds = (duration / 1000).toFixed(1)
  printRow(measure, `${rounded(longestWait)} ms; ${seconds} s; ${rounded(peakMemory)} MiB`)
}

async function measureLongestWaits() {
  const { measureWaits } = await import('./waits/index.mjs')
  const server = await serve(env)
  const { cookie } = await request(port, '/api/auth/sign-in/email', { body: ADMIN })
  const db = new Database(join(folder, 'shop.db'))
  const shop = { port, server, cookie, db, catalogFile: catalogFile() }

  console.log()
  printRow('During this request', "Others' longest wait; time; memory")
  printRow('---', '---')
  for await (const { name, ...wait } of measureWaits(shop, options.case)) printWait(name, wait)

  db.close()
  await server.stop()
}

async function measureLibsql(catalog) {
  for await (const { database, actionName, p50 } of measureLatencies(env, catalog)) {
    printRow(`One ${actionName}, ${database}`, `${p50.toFixed(1)} ms`)
  }
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`)
printRow('Measure', 'Result')
printRow('---', '---')

const oneProduct = writeScratchFile('first.csv', 'Handle,Title,Variant Price\nfirst,First,1\n')
await pinecart(['import', oneProduct], env).exited
await pinecart(['admin', ADMIN.email], env).exited
await measureImportWhileSelling()

const scenarios = fillShop()
await pinecart(['admin', ADMIN.email], env).exited
const server = await measureStart(scenarios)
if (parts.includes('api')) await measureApi(scenarios, server)
if (parts.includes('admin')) await measureBackOffice(scenarios)
if (parts.includes('pages')) await measurePages(scenarios, server)
await server.stop()

if (parts.includes('pages')) await measurePageCache(scenarios)
if (parts.includes('phone')) await measurePhone()
if (parts.includes('libsql')) await measureLibsql(oneProduct)
if (parts.includes('waits')) await measureLongestWaits()
if (parts.includes('waits') && parts.includes('libsql')) {
  const wait = await measureRenameOnLibsql(env, { catalogFile: oneProduct, admin: ADMIN })
  printWait('On libSQL, rename a category of 1,500', wait)
}
