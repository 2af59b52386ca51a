import { execFileSync, spawnSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { addProduct, execute, useServer, value } from '../support/db'
import { PASSWORD } from '../support/server'
import { visitor } from '../support/visitor'

const DAY_MS = 24 * 60 * 60 * 1000

const shop = useServer({ PINECART_RATE_LIMIT: '1' })
let variantId

beforeAll(() => {
  variantId = addProduct(shop.db).variantId
})

function lock() {
  execute(shop.db, 'begin immediate')
}

function unlock() {
  if (shop.db.$client.inTransaction) execute(shop.db, 'rollback')
}

afterEach(unlock)

/** Makes a request while the lock is held. It is released only once a read has been answered. */
async function whileLocked(request) {
  lock()
  const answer = request()
  await sleep(300)
  const read = await shop.guest().get('/api/products')
  unlock()
  expect(read.status).toBe(200)
  return answer
}

describe('while another process holds the lock, others are served and', () => {
  test('an order waits its turn, and is one order and one attempt', async () => {
    const shopper = shop.guest()
    await shopper.add(variantId)
    const order = await shopper.quote()

    const answer = await whileLocked(() => shopper.place(order))

    expect(answer.status).toBe(200)
    expect(value(shop.db, 'select count(*) from orders')).toBe(1)
    expect(value(shop.db, `select hits from rate_limits where key like 'order %'`)).toBe(1)
  })

  test('a sign-up waits its turn', async () => {
    const member = await whileLocked(() => shop.member('patient@example.com'))
    const me = await member.get('/api/me')
    expect(me.body.user.email).toBe('patient@example.com')
  })

  test('an upload waits its turn, and arrives whole', async () => {
    const admin = await shop.admin()
    const upload = await whileLocked(() => admin.post('/api/admin/imports', 'Name,Price\nMug,5'))
    const preview = await admin.post(`/api/admin/imports/${upload.body.id}/preview`, {})
    expect(preview.body.created).toBe(1)
  })

  test('a sign-out waits its turn, and ends the session', async () => {
    const member = await shop.member('leaving@example.com')
    const copy = visitor(shop.url, new Map(member.cookies))
    await whileLocked(() => member.post('/api/auth/sign-out'))
    const me = await copy.get('/api/me')
    expect(me.body.user).toBeNull()
  })
})

test('orders are not lost while the lock comes and goes', async () => {
  const before = value(shop.db, 'select count(*) from orders')
  const toggle = () => (shop.db.$client.inTransaction ? unlock() : lock())
  const timer = setInterval(toggle, 7)
  const answers = await Promise.all(Array.from({ length: 20 }, () => shop.guest().buy(variantId)))
  clearInterval(timer)
  unlock()

  expect(answers.filter(answer => answer.status !== 200)).toEqual([])
  expect(value(shop.db, 'select count(*) from orders')).toBe(before + 20)
  expect(value(shop.db, `select hits from rate_limits where key like 'order %'`)).toBe(before + 20)
})

describe('an admin whose session is due for renewal', () => {
  async function adminOfTwoDaysAgo() {
    const admin = await shop.admin()
    execute(shop.db, 'update sessions set expires_at = expires_at - ?', 2 * DAY_MS)
    return admin
  }

  test('reads while the database is locked', async () => {
    const admin = await adminOfTwoDaysAgo()
    lock()
    const page = await admin.page('/admin/backups')
    expect(page.status).toBe(200)
  })

  test('deletes a backup while the disk is full', async ({ skip }) => {
    skip(Boolean(spawnSync('prlimit', ['--version']).error), "needs Linux's prlimit")
    const limitFileSize = size =>
      execFileSync('prlimit', ['--pid', String(shop.pid), `--fsize=${size}:`])
    await shop.run(['backup'])
    const admin = await adminOfTwoDaysAgo()

    limitFileSize(1)
    onTestFinished(() => limitFileSize('unlimited'))
    const page = await admin.page('/admin/backups')
    const { body: backups } = await admin.get('/api/admin/backups')
    const deleted = await admin.delete(`/api/admin/backups/${backups.items[0].id}`)

    expect({ page: page.status, deleted: deleted.status }).toEqual({ page: 200, deleted: 200 })
  })
})

test('someone whose session has expired shops as a guest while the database is locked', async () => {
  await shop.member('expired@example.com')
  const member = shop.guest()
  await member.post('/api/auth/sign-in/email', { email: 'expired@example.com', password: PASSWORD })
  execute(shop.db, 'update sessions set expires_at = 1')

  lock()
  const me = await member.get('/api/me')
  expect(me).toMatchObject({ status: 200, body: { user: null } })
})
