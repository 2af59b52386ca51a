import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { addProduct, execute, rows, testFolder, useServer } from '../support/db'
import { pinecart, scratchFolder, startShop } from '../support/server'
import { startSmtp } from '../support/smtp'
import { startStripe } from '../support/stripe'
import { refusal, visitor } from '../support/visitor'

const smtp = await startSmtp()
const stripe = await startStripe()
const shop = useServer({ PINECART_STRIPE_API: stripe.url })

let admin, variantId

beforeAll(async () => {
  admin = await shop.admin()
  variantId = addProduct(shop.db).variantId
})

afterAll(() => {
  smtp.stop()
  stripe.stop()
})

function confirmationTo(email) {
  const sql = `select id, state, due_at dueAt from outbox where "to" = ?`
  const [mail] = rows(shop.db, sql, email)
  return mail
}

describe('a mail server that is connected', () => {
  beforeAll(async () => {
    await shop.guest().buy(variantId, 1, { email: 'days-ago@example.com' })
    await shop.guest().buy(variantId, 1, { email: 'just-now@example.com' })
    await vi.waitUntil(() => confirmationTo('days-ago@example.com').state === 'held', 10_000)
    const threeDaysAgo = new Date(Date.now() - 3 * 86_400_000).toISOString()
    const sql = `update outbox set created_at = ? where "to" = 'days-ago@example.com'`
    execute(shop.db, sql, threeDaysAgo)

    const mailServer = { host: '127.0.0.1', port: smtp.port, security: 'none' }
    await admin.put('/api/admin/connections/mail', { ...mailServer, from: 'orders@kiln.example' })
  })

  test('gets the mails of the last hour, and an older one only when an admin sends it', async () => {
    expect(await smtp.received('just-now@example.com', 1)).toHaveLength(1)
    expect(smtp.to('days-ago@example.com')).toEqual([])

    const oldMail = confirmationTo('days-ago@example.com')
    expect(oldMail).toMatchObject({ state: 'held', dueAt: null })
    await admin.post(`/api/admin/mail/${oldMail.id}/retry`)
    expect(await smtp.received('days-ago@example.com', 1)).toHaveLength(1)
  })

  test('is greeted with the sender’s domain while the shop has none', async () => {
    const [mail] = await smtp.received('just-now@example.com', 1)
    expect(mail.greeting).toBe('kiln.example')
  })
})

test('a copy at another origin mails nobody and moves no money, until it is the real shop', async () => {
  const { PINECART_STRIPE_SECRET_KEY: key, PINECART_STRIPE_WEBHOOK_SECRET: webhookSecret } =
    stripe.settings
  await admin.put('/api/admin/connections/stripe', { key, webhookSecret })
  const card = { email: 'card@example.com', paymentMethod: 'stripe' }
  const { body: paid } = await shop.guest().buy(variantId, 1, card)
  stripe.pay(stripe.sessions.at(-1))
  await shop.guest().get(`/api/orders/${paid.token}`)
  const { body: unpaid } = await shop.guest().buy(variantId, 1, { email: 'real@example.com' })
  await smtp.received('real@example.com', 1)

  const backup = join(testFolder(), 'shop.tar.gz')
  const settings = { PINECART_DATA: scratchFolder(), PINECART_STRIPE_API: stripe.url }
  await shop.run(['backup', backup])
  await pinecart(['restore', backup], settings)
  const copy = await startShop(settings)
  onTestFinished(copy.stop)
  const copyAdmin = visitor(copy.url, new Map(admin.cookies))

  const refund = { key: 'copy', amount: 100 }
  const refused = await copyAdmin.post(`/api/admin/orders/${paid.id}/refund`, refund)
  expect(refusal(refused)).toBe('409 connection_held')
  expect(stripe.refunds).toEqual([])

  await copyAdmin.post(`/api/admin/orders/${unpaid.id}/cancel`, {})
  await vi.waitFor(async () => {
    const { body: log } = await copyAdmin.get('/api/admin/mail?q=real@example.com')
    expect(log.items[0].state).toBe('held')
  }, 20_000)
  expect(smtp.to('real@example.com')).toHaveLength(1)

  const { body: counts } = await copyAdmin.get('/api/admin/counts')
  expect(counts.heldConnections.toSorted()).toEqual(['mail', 'stripe'])

  const mailServer = { host: '127.0.0.1', port: smtp.port, security: 'none' }
  await copyAdmin.put('/api/admin/connections/mail', mailServer)
  await copy.guest().buy(variantId, 1, { email: 'tester@example.com' })
  expect(await smtp.received('tester@example.com', 1)).toHaveLength(1)
  expect(smtp.to('real@example.com')).toHaveLength(1)

  await copyAdmin.post('/api/admin/connections/real-shop')
  await copyAdmin.post(`/api/admin/orders/${paid.id}/refund`, refund)
  expect(stripe.refunds).toHaveLength(1)
})
