import { get } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { addProduct, changeProduct, execute, stockOf, useServer } from '../support/db'
import { raceForOne } from '../support/visitor'

const shop = useServer({ PINECART_RATE_LIMIT: '1' }, ['--workers', '2'])
const pidsOf = route =>
  new Set(
    shop.output.stderr
      .split('\n')
      .filter(line => line.includes(`"route":"${route}"`))
      .map(line => JSON.parse(line).pid),
  )

/** On a connection of its own, so that the workers take turns. */
const afresh = path =>
  new Promise(resolve =>
    get(shop.url + path, { agent: false }, response => resolve(text(response))),
  )

test('the last unit goes to one of 20 shoppers, across workers', async () => {
  // On a busy machine one worker can take every connection, so the race is repeated until both have been in one.
  for (let race = 0; race < 10 && pidsOf('/api/orders').size < 2; race++) {
    execute(shop.db, 'delete from rate_limits')
    const { variantId } = addProduct(shop.db, { stock: 1 })
    expect([await raceForOne([shop], variantId), stockOf(shop.db, variantId)]).toEqual([
      { 200: 1, 409: 19 },
      0,
    ])
  }
  expect(pidsOf('/api/orders').size).toBe(2)
})

test('a rate limit is shared', async () => {
  execute(shop.db, 'delete from rate_limits')
  const answers = await Promise.all(
    Array.from({ length: 30 }, () => shop.guest().put('/api/cart/discount', {})),
  )
  expect(answers.filter(({ status }) => status === 429)).toHaveLength(10)
  await expect.poll(() => pidsOf('/api/cart/discount').size).toBe(2)
})

test('no worker serves a cached price after it has changed', async () => {
  const { id, slug } = addProduct(shop.db, { price: 1111 })
  const pages = () => Promise.all([1, 2, 3, 4].map(() => afresh(`/products/${slug}`)))
  await pages()
  changeProduct(shop.db, id, {}, { price: 2222 })
  expect((await pages()).map(html => html.includes('$22.22'))).toEqual([true, true, true, true])
})

test('a worker that dies is replaced, and a busy port still gets one line', async () => {
  process.kill([...pidsOf('/api/orders')][0], 'SIGKILL')
  await expect
    .poll(
      async () => {
        await Promise.allSettled(
          Array.from({ length: 30 }, () =>
            shop.guest().post('/api/cart/items', {}, { connection: 'close' }),
          ),
        )
        return pidsOf('/api/cart/items').size
      },
      { timeout: 30_000, interval: 300 },
    )
    .toBe(3)
  expect(await shop.run(['serve', '--workers', '2'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Port \d+ is already in use.*\n$/),
  })
  expect((await shop.kill()).code).toBe(0)
})
