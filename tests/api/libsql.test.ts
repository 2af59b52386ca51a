import { copyFileSync, mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { write } from '#db/client'
import { openReplica } from '#db/replica'
import { ensureCategory } from '#domain/catalog/categories'
import { addProduct, openDb, testFolder } from '../support/db'
import { pinecart, scratchFolder, startShop } from '../support/server'
import { hasSqld, startSqld } from '../support/sqld'
import { inviteStaff, productValues } from '../support/staff'
import { raceForOne, refusal, visitor } from '../support/visitor'

/** The id of the shop's first product, and of its one variant. */
const JUG = 1
/** Indexing so many takes longer than the five seconds that sqld allows a transaction. */
const CROCKERY_COUNT = 40

/** The same browser, with its cookies, reaching another machine. */
function visiting(shop, person) {
  return visitor(shop.url, person.cookies)
}

describe.skipIf(!hasSqld)('two shops with their own folders on one libSQL server', () => {
  const folder = scratchFolder()
  let sqld, shopA, shopB, admin, crockeryId

  beforeAll(async () => {
    // A shop moves by handing its file to the server.
    const local = openDb(join(folder, 'local'))
    addProduct(local, { name: 'Moved Jug', stock: 100 })
    crockeryId = ensureCategory(local, ['Crockery'])
    write(local, () => {
      for (let count = 0; count < CROCKERY_COUNT; count++)
        addProduct(local, { categoryIds: [crockeryId] })
    })
    local.$client.close()
    mkdirSync(join(folder, 'sqld/dbs/default'), { recursive: true })
    copyFileSync(join(folder, 'local/shop.db'), join(folder, 'sqld/dbs/default/data'))

    sqld = await startSqld(join(folder, 'sqld'))
    shopA = await startShop({ PINECART_DATABASE_URL: sqld.url })
    shopB = await startShop({ PINECART_DATABASE_URL: sqld.url })
    admin = await shopA.admin()
  })

  afterAll(async () => {
    await Promise.all([shopA?.stop(), shopB?.stop()])
    await sqld?.stop()
    rmSync(folder, { recursive: true, force: true })
  })

  test('never oversell', async () => {
    for (let round = 0; round < 2; round++) {
      const { body } = await admin.post(
        '/api/admin/products',
        productValues({ variant: { stock: 1 } }),
      )

      const statusCounts = await raceForOne([shopA, shopB], body.values.variants[0].id)
      expect(statusCounts).toEqual({ 200: 1, 409: 19 })
    }
  })

  test('give each visitor their own cart, read after read', async () => {
    const shoppers = [1, 2, 3].map(quantity => ({ guest: shopA.guest(), quantity }))
    for (const { guest, quantity } of shoppers) await guest.add(JUG, quantity)

    for (const { guest, quantity } of shoppers) {
      const { body: cart } = await guest.get('/api/cart')
      expect(cart.lines).toMatchObject([{ quantity }])
    }
  })

  test('keep the cart and the sign-in of a shopper who alternates', async () => {
    const onA = shopA.guest()
    const onB = visiting(shopB, onA)
    await onA.add(JUG)
    await onB.add(JUG)
    await onA.post('/api/auth/sign-up/email', {
      name: 'Roamer',
      email: 'roamer@example.com',
      password: 'long enough',
    })

    const { body: visit } = await onB.get('/api/visit')
    expect(visit).toMatchObject({ user: { name: 'Roamer' }, cart: { lines: [{ quantity: 2 }] } })

    const order = await onA.quote()
    const placed = await onB.place(order, 'key')
    const repeated = await onA.place(order, 'key')
    expect(repeated.body.token).toBe(placed.body.token)
  })

  test('both show a new price from the next request', async () => {
    const { body: form } = await visiting(shopB, admin).get(`/api/admin/products/${JUG}`)
    // This puts the old price into the page cache.
    await shopB.guest().page('/products?q=moved')

    const variant = { ...form.values.variants[0], price: 4321 }
    await admin.put(`/api/admin/products/${JUG}`, { ...form.values, variants: [variant] })

    const page = await shopB.guest().page('/products?q=moved')
    expect(page.body).toContain('$43.21')
  })

  test('both filter by a new price and a sold last unit from the next request', async () => {
    const variant = { options: ['XL'], price: 77_700, stock: 1 }
    const input = { ...productValues({ variant }), optionNames: ['Size'] }
    async function totalsOf(query) {
      const answers = [shopA, shopB].map(shop => shop.guest().get(`/api/products?${query}`))
      return (await Promise.all(answers)).map(answer => answer.body.total)
    }
    expect(await totalsOf('option=Size:XL')).toEqual([0, 0])

    const { body: coat } = await admin.post('/api/admin/products', input)
    expect(await totalsOf('option=Size:XL&minPrice=70000&inStock=1')).toEqual([1, 1])

    await shopB.guest().buy(coat.values.variants[0].id)
    expect(await totalsOf('option=Size:XL&minPrice=70000&inStock=1')).toEqual([0, 0])
  })

  test('both honour a deactivation from the next request', async () => {
    const onA = await inviteStaff(shopA, admin, 'editor')
    const onB = visiting(shopB, onA)
    expect(await onB.get('/api/todos')).toMatchObject({ status: 200 })

    await admin.patch(`/api/admin/users/${onA.user.id}`, { active: false })

    expect(await onB.get('/api/todos')).toMatchObject({ status: 401 })
    expect(await onA.get('/api/todos')).toMatchObject({ status: 401 })
  })

  test('import, check and back up, to an archive that restores to a local shop', async () => {
    const file = join(testFolder(), 'shop.tar.gz')
    const commands = [['import', 'tests/fixtures/woocommerce.csv'], ['check'], ['backup', file]]
    for (const command of commands) {
      const result = await shopB.run(command)
      expect(result).toMatchObject({ code: 0 })
    }

    const localShop = { PINECART_DATA: testFolder() }
    await pinecart(['restore', file], localShop)
    const { stdout } = await pinecart(['export'], localShop)
    expect(stdout).toMatch(/Moved Jug.*Crêpe Apron/s)
  })

  test('read while a write waits for the lock on the server', async () => {
    async function execute(sql, baton) {
      const body = JSON.stringify({ baton, requests: [{ type: 'execute', stmt: { sql } }] })
      const response = await fetch(`${sqld.url}/v2/pipeline`, { method: 'POST', body })
      return response.json()
    }

    const { baton } = await execute('begin immediate')
    await sleep(100)
    const adding = shopA.guest().add(JUG)
    await sleep(300)
    await shopA.guest().get('/api/products')
    const commit = await execute('commit', baton)

    // Had the read waited for the write, the server would have ended the transaction by now.
    expect(commit.results).toMatchObject([{ type: 'ok' }])
    expect(await adding).toMatchObject({ status: 200 })
  })

  test('rename a category of many products while the other sells', async () => {
    const body = { name: 'Porcelain', parentId: null }
    const renaming = admin.put(`/api/admin/categories/${crockeryId}`, body)
    const orders = []
    while (orders.length < 10) orders.push(await shopB.guest().buy(JUG))

    expect(await renaming).toMatchObject({ status: 200 })
    expect(orders.filter(order => order.status !== 200)).toEqual([])
    await expect
      .poll(() => shopB.guest().get('/api/products?q=porcelain'), { timeout: 200_000 })
      .toMatchObject({ body: { total: CROCKERY_COUNT } })
  }, 240_000)

  test('read the catalogue and refuse writes clearly while the server is down, and then recover', async () => {
    await sqld.stop()

    for (const shop of [shopA, shopB]) {
      const page = await shop.guest().page('/products/moved-jug')
      expect(page.body).toContain('$43.21')

      const added = await shop.guest().add(JUG)
      expect(refusal(added)).toBe('503 database_unreachable')
    }

    const check = await shopA.run(['check'])
    expect(check).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Cannot use the database server.*\n$/),
    })

    await sqld.start()

    for (const shop of [shopA, shopB]) {
      const order = await shop.guest().buy(JUG)
      expect(order.status).toBe(200)
    }
  })

  test('go on reading when the server dies in the middle of a write, which is then undone', async () => {
    const server = await startSqld(testFolder())
    onTestFinished(server.stop)
    const replica = openReplica({ url: server.url }, { mayWait: true })
    onTestFinished(replica.close)
    replica.exec('create table numbers (number)')

    const insert = number => replica.prepare('insert into numbers values (?)').run(number)
    const write = work => replica.transaction(work).immediate()
    const read = () => replica.prepare('select number from numbers').raw().all().flat()
    write(() => insert(1))

    let stopping
    function dieHalfWay() {
      insert(2)
      stopping = server.stop()
      insert(3)
    }
    expect(() => write(dieHalfWay)).toThrow(/DATABASE_UNREACHABLE/)
    await stopping
    expect({ numbers: read(), inTransaction: replica.inTransaction }).toEqual({
      numbers: [1],
      inTransaction: false,
    })

    await server.start()
    await replica.refresh()
    write(() => insert(4))
    expect(read()).toEqual([1, 4])
  })

  test('start on an empty server too', async () => {
    const emptyServer = await startSqld(testFolder())
    onTestFinished(emptyServer.stop)
    const shop = await startShop({ PINECART_DATABASE_URL: emptyServer.url, PINECART_DEMO: '1' })
    onTestFinished(shop.stop)

    const order = await shop.guest().buy(1)
    expect(order.status).toBe(200)
  }, 180_000)
})
