import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { SQLD_BINARY } from '../tests/support/sqld-path.mjs'
import { request, runLoad } from './load.mjs'
import { pinecart, serve, startProcess, waitForAnswer } from './processes.mjs'
import { checkOut } from './shop.mjs'
import { adminClient, listOf } from './waits/client.mjs'
import { measureWait } from './waits/measure.mjs'

const MEASURE_MS = 2500
const POLL_MS = 200

async function startSqld(folder, port) {
  const address = `127.0.0.1:${port}`
  const args = ['--db-path', folder, '--http-listen-addr', address]
  const { stop } = startProcess(SQLD_BINARY, args)
  await waitForAnswer(port, '/health')
  return { stop, url: `http://${address}` }
}

/**
 * What a read, a write and a checkout take for one client, on a local file and through a libSQL
 * server on loopback.
 */
export async function* measureLatencies(settings, catalogFile) {
  const port = Number(settings.PORT)
  const sqld = await startSqld(join(settings.PINECART_DATA, 'sqld'), port + 1)
  const databaseUrls = { file: '', libSQL: sqld.url }
  const actions = {
    read: () => request(port, '/api/products/first'),
    write: () => request(port, '/api/cart/items', { body: { variantId: 1, quantity: 1 } }),
    checkout: () => checkOut(port, 1),
  }

  for (const [database, url] of Object.entries(databaseUrls)) {
    const folder = join(settings.PINECART_DATA, database)
    const env = { ...settings, PINECART_DATA: folder, PINECART_DATABASE_URL: url }
    await pinecart(['import', catalogFile], env).exited

    const server = await serve(env)
    for (const [actionName, action] of Object.entries(actions)) {
      const { p50 } = await runLoad(action, { clients: 1, until: elapsed => elapsed > MEASURE_MS })
      yield { database, actionName, p50 }
    }
    await server.stop()
  }
  await sqld.stop()
}

/** How long shoppers on two machines wait while one of them renames a category of 1,500 products. */
export async function measureRenameOnLibsql(settings, { catalogFile, admin: credentials }) {
  const port = Number(settings.PORT)
  const folder = join(settings.PINECART_DATA, 'rename')
  const sqld = await startSqld(`${folder}-sqld`, port + 1)
  const env = { ...settings, PINECART_DATA: folder, PINECART_DATABASE_URL: sqld.url }
  await pinecart(['import', catalogFile], env).exited
  await pinecart(['admin', credentials.email], env).exited

  const shops = []
  for (const shopPort of [port, port + 2]) {
    const server = await serve({ ...env, PORT: String(shopPort) })
    shops.push({ port: shopPort, server })
  }

  const { cookie } = await request(port, '/api/auth/sign-in/email', { body: credentials })
  const admin = adminClient(port, cookie)
  const mugs = listOf(1500, number => `Mug ${number},5,Crockery`)
  await admin.importUpload(await admin.upload(['Name,Price,Category', ...mugs].join('\n')))

  async function renameUntilFound() {
    await admin.send('PUT', '/api/admin/categories/1', { name: 'Porcelain', parentId: null })
    const search = () => admin.json('GET', '/api/products?q=porcelain')
    while ((await search()).total < mugs.length) await sleep(POLL_MS)
  }

  const renaming = renameUntilFound()
  const waits = await Promise.all(shops.map(shop => measureWait(shop, { run: () => renaming })))

  for (const { server } of shops) await server.stop()
  await sqld.stop()
  return { ...waits[0], longestWait: Math.max(...waits.map(wait => wait.longestWait)) }
}
