import { join } from 'node:path'
import { SQLD_BINARY } from '../tests/support/sqld-path.mjs'
import { request, runLoad } from './load.mjs'
import { pinecart, serve, startProcess, waitForAnswer } from './processes.mjs'
import { checkOut } from './shop.mjs'

const MEASURE_MS = 2500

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
