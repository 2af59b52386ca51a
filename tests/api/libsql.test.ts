import { copyFileSync, mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { addProduct, openDb, testFolder } from '../support/db'
import { pinecart, scratchFolder, startShop } from '../support/server'
import { hasSqld, startSqld } from '../support/sqld'
import { hire, productValues } from '../support/staff'
import { raceForOne, refusal, visitor } from '../support/visitor'

describe.skipIf(!hasSqld)('two shops with their own folders on one libSQL server', () => {
  const folder = scratchFolder()
  let sqld, a, b, admin
  const on = (shop, person) => visitor(shop.url, person.cookies)

  beforeAll(async () => {
    // A shop moves by handing its file to the server.
    const local = openDb(join(folder, 'local'))
    addProduct(local, { name: 'Moved Jug', stock: 100 })
    local.$client.close()
    mkdirSync(join(folder, 'sqld/dbs/default'), { recursive: true })
    copyFileSync(join(folder, 'local/shop.db'), join(folder, 'sqld/dbs/default/data'))

    sqld = await startSqld(join(folder, 'sqld'))
    a = await startShop({ PINECART_DATABASE_URL: sqld.url })
    b = await startShop({ PINECART_DATABASE_URL: sqld.url })
    admin = await a.admin()
  })
  afterAll(async () => {
    await Promise.all([a?.stop(), b?.stop()])
    await sqld?.stop()
    rmSync(folder, { recursive: true, force: true })
  })

  test('never oversell', async () => {
    for (let round = 0; round < 2; round++) {
      const { values } = (
        await admin.post('/api/admin/products', productValues({ variant: { stock: 1 } }))
      ).body
      expect(await raceForOne([a, b], values.variants[0].id)).toEqual({ 200: 1, 409: 19 })
    }
  })

  test('give each visitor their own cart, read after read', async () => {
    const guests = [a.guest(), a.guest(), a.guest()]
    for (const [index, guest] of guests.entries()) await guest.add(1, index + 1)
    for (const [index, guest] of guests.entries())
      expect((await guest.get('/api/cart')).body.lines).toMatchObject([{ quantity: index + 1 }])
  })

  test('keep the cart and the sign-in of a shopper who alternates', async () => {
    const guest = a.guest()
    await guest.add(1)
    await on(b, guest).add(1)
    await guest.post('/api/auth/sign-up/email', {
      name: 'Roamer',
      email: 'roamer@example.com',
      password: 'long enough',
    })
    expect((await on(b, guest).get('/api/visit')).body).toMatchObject({
      user: { name: 'Roamer' },
      cart: { lines: [{ quantity: 2 }] },
    })
    const order = await guest.quote()
    expect((await on(b, guest).place(order, 'key')).body.token).toBe(
      (await guest.place(order, 'key')).body.token,
    )
  })

  test('both honour a deactivation, and show a new price, from the next request', async () => {
    const editor = await hire(a, admin, 'editor')
    const { values } = (await on(b, editor).get('/api/admin/products/1')).body
    await b.guest().page('/products?q=moved')
    await editor.put('/api/admin/products/1', {
      ...values,
      variants: [{ ...values.variants[0], price: 4321 }],
    })
    expect((await b.guest().page('/products?q=moved')).body).toContain('$43.21')
    await admin.patch(`/api/admin/users/${editor.user.id}`, { active: false })
    expect([
      (await on(b, editor).get('/api/todos')).status,
      (await editor.get('/api/todos')).status,
    ]).toEqual([401, 401])
  })

  test('import, check and back up, to an archive that restores to a local shop', async () => {
    const [file, local] = [join(testFolder(), 'shop.tar.gz'), { PINECART_DATA: testFolder() }]
    for (const args of [['import', 'tests/fixtures/woocommerce.csv'], ['check'], ['backup', file]])
      expect(await b.run(args)).toMatchObject({ code: 0 })
    await pinecart(['restore', file], local)
    expect((await pinecart(['export'], local)).stdout).toMatch(/Moved Jug.*Crêpe Apron/s)
  })

  test('read the catalogue and refuse writes clearly while the server is down, and then recover', async () => {
    await sqld.stop()
    for (const shop of [a, b]) {
      expect((await shop.guest().page('/products/moved-jug')).body).toContain('$43.21')
      expect(refusal(await shop.guest().add(1))).toBe('503 database_unreachable')
    }
    expect(await a.run(['check'])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Cannot use the database server.*\n$/),
    })
    await sqld.start()
    for (const shop of [a, b]) expect((await shop.guest().buy(1)).status).toBe(200)
  })

  test('start on an empty server too', async () => {
    const empty = await startSqld(testFolder())
    onTestFinished(empty.stop)
    const shop = await startShop({ PINECART_DATABASE_URL: empty.url, PINECART_DEMO: '1' })
    onTestFinished(shop.stop)
    expect((await shop.guest().buy(1)).status).toBe(200)
  })
})
