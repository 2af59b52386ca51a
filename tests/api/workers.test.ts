import { once } from 'node:events'
import { get } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { addProduct, changeProduct, execute, stockOf, useServer } from '../support/db'
import { raceForOne } from '../support/visitor'

const shop = useServer({ PINECART_RATE_LIMIT: '1' }, ['--workers', '2'])

/** The processes that have logged a request to the route. */
function workersThatServed(route) {
  const lines = shop.output.stderr.split('\n').filter(line => line.includes(`"route":"${route}"`))
  const pids = lines.map(line => JSON.parse(line).pid)
  return [...new Set(pids)]
}

/** On a connection of its own, so that the workers take turns. */
async function fetchOnNewConnection(path) {
  const request = get(shop.url + path, { agent: false })
  const [response] = await once(request, 'response')
  return text(response)
}

test('the last unit goes to one of 20 shoppers, across workers', async () => {
  // On a busy machine one worker can take every connection, so the race is repeated until both have
  // been in one.
  for (let race = 0; race < 10 && workersThatServed('/api/orders').length < 2; race++) {
    execute(shop.db, 'delete from rate_limits')
    const { variantId } = addProduct(shop.db, { stock: 1 })

    const statusCounts = await raceForOne([shop], variantId)
    expect(statusCounts).toEqual({ 200: 1, 409: 19 })
    expect(stockOf(shop.db, variantId)).toBe(0)
  }

  expect(workersThatServed('/api/orders')).toHaveLength(2)
})

test('a rate limit is shared', async () => {
  execute(shop.db, 'delete from rate_limits')
  const attempt = () => shop.guest().put('/api/cart/discount', {})
  const answers = await Promise.all(Array.from({ length: 30 }, attempt))

  expect(answers.filter(answer => answer.status === 429)).toHaveLength(10)
  await expect.poll(() => workersThatServed('/api/cart/discount')).toHaveLength(2)
})

test('no worker serves a cached price after it has changed', async () => {
  const { id, slug } = addProduct(shop.db, { price: 1111 })

  function fetchFourPages() {
    const requests = Array.from({ length: 4 }, () => fetchOnNewConnection(`/products/${slug}`))
    return Promise.all(requests)
  }

  await fetchFourPages()
  changeProduct(shop.db, id, {}, { price: 2222 })

  const pages = await fetchFourPages()
  for (const html of pages) expect(html).toContain('$22.22')
})

test('a worker that dies is replaced', async () => {
  const [pid] = workersThatServed('/api/orders')
  process.kill(pid, 'SIGKILL')

  async function sendBurst() {
    const send = () => shop.guest().post('/api/cart/items', {}, { connection: 'close' })
    await Promise.allSettled(Array.from({ length: 30 }, send))
    return workersThatServed('/api/cart/items')
  }

  await expect.poll(sendBurst, { timeout: 30_000, interval: 300 }).toHaveLength(3)
})

test('a busy port gets one line', async () => {
  const result = await shop.run(['serve', '--workers', '2'])
  expect(result).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Port \d+ is already in use.*\n$/),
  })
})

test('the shop stops cleanly', async () => {
  const { code } = await shop.kill()
  expect(code).toBe(0)
})
