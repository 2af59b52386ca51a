import { randomBytes } from 'node:crypto'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { addProduct, openDb, testFolder } from '../support/db'
import { launch, PASSWORD, pinecart, scratchFolder, startShop } from '../support/server'
import { program, visitor } from '../support/visitor'

async function openShop(settings) {
  const shop = await startShop(settings)
  onTestFinished(shop.stop)
  return shop
}

/** Sells the shop's first variant, and gives the numbers of the order and its documents. */
async function sellAndRefund(shop) {
  const admin = await shop.admin()
  const { body: placed } = await shop.guest().buy(1)
  await admin.post(`/api/admin/orders/${placed.id}/pay`, {})
  await admin.post(`/api/admin/orders/${placed.id}/refund`, { key: placed.token, amount: 100 })

  const { body: order } = await admin.get(`/api/admin/orders/${placed.id}`)
  const [invoice, creditNote] = order.documents.map(({ number }) => Number(/\d+$/.exec(number)))
  return { order: order.number, invoice, creditNote }
}

async function backedUpShop() {
  const shop = await openShop()
  const db = openDb(shop.folder)
  addProduct(db)
  db.$client.close()

  await sellAndRefund(shop)
  const backup = join(testFolder(), 'shop.tar.gz')
  await shop.run(['backup', backup])
  return { shop, backup }
}

async function restoreElsewhere(backup, args = []) {
  const settings = { PINECART_DATA: scratchFolder() }
  const { stderr } = await pinecart(['restore', backup, ...args], settings)
  return { shop: await openShop(settings), stderr }
}

test('numbers go on after those of the shop that a restore replaces', async () => {
  const { shop, backup } = await backedUpShop()
  await sellAndRefund(shop)

  await shop.kill()
  await shop.run(['restore', backup])
  await shop.start()

  expect(await sellAndRefund(shop)).toEqual({ order: 1003, invoice: 3, creditNote: 3 })
  expect(await shop.run(['check'])).toMatchObject({ code: 0 })
})

test('a session that was ended and a key that was revoked stay so', async () => {
  const shop = await openShop()
  const admin = await shop.admin()
  const phone = shop.guest()
  await phone.post('/api/auth/sign-in/email', { email: admin.user.email, password: PASSWORD })
  const lostPhone = visitor(shop.url, new Map(phone.cookies))
  const newKey = { name: 'Warehouse', permissions: ['orders:read'] }
  const { body: revoked } = await admin.post('/api/admin/keys', newKey)
  const { body: kept } = await admin.post('/api/admin/keys', newKey)
  const backup = join(testFolder(), 'shop.tar.gz')
  await shop.run(['backup', backup])

  await phone.post('/api/auth/sign-out', {})
  await admin.delete(`/api/admin/keys/${revoked.id}`)
  await shop.kill()
  await shop.run(['restore', backup])
  await shop.start()

  const statusOf = async caller => (await caller.get('/api/admin/orders')).status
  expect({
    admin: await statusOf(admin),
    lostPhone: await statusOf(lostPhone),
    kept: await statusOf(program(shop.url, kept.key)),
    revoked: await statusOf(program(shop.url, revoked.key)),
  }).toEqual({ admin: 200, lostPhone: 401, kept: 200, revoked: 401 })
})

test('where the old database is gone, the last numbers can be given', async () => {
  const { backup } = await backedUpShop()
  const numbers = ['--last-order', '#1040', '--last-invoice', 'INV-37', '--last-credit-note', '5']
  const { shop } = await restoreElsewhere(backup, numbers)

  expect(await sellAndRefund(shop)).toEqual({ order: 1041, invoice: 38, creditNote: 6 })
})

test('without them and without a terminal, the dashboard asks until it is answered', async () => {
  const { backup } = await backedUpShop()
  const { shop, stderr } = await restoreElsewhere(backup)
  const admin = await shop.admin()
  const asks = async () => (await admin.get('/api/admin/dashboard')).body.needsLastNumbers

  expect(stderr).toContain('--last-order')
  expect(await asks()).toBe(true)

  await admin.put('/api/admin/last-numbers', { order: '1010', invoice: '9' })
  expect(await asks()).toBe(false)
  expect(await sellAndRefund(shop)).toEqual({ order: 1011, invoice: 10, creditNote: 2 })
})

test('a backup is put together beside its target, and Ctrl+C leaves nothing anywhere', async () => {
  const folder = testFolder()
  openDb(folder).$client.close()
  await pinecart(['check'], { PINECART_DATA: folder })
  mkdirSync(join(folder, 'uploads'), { recursive: true })
  // Random bytes take a while to compress.
  writeFileSync(join(folder, 'uploads', 'large.webp'), randomBytes(60_000_000))

  const listShop = () =>
    readdirSync(folder, { recursive: true }).filter(name => !/-(?:wal|shm)$/.test(name))
  const before = listShop()
  const otherDisk = testFolder()
  const backup = launch(['backup', join(otherDisk, 'shop.tar.gz')], { PINECART_DATA: folder })

  await vi.waitFor(
    () => {
      expect(readdirSync(otherDisk, { recursive: true }).join()).toContain('.db')
    },
    { timeout: 20_000, interval: 5 },
  )
  expect(listShop()).toEqual(before)

  backup.child.kill('SIGINT')
  await backup.exited
  expect(readdirSync(otherDisk)).toEqual([])
  expect(listShop()).toEqual(before)
})
