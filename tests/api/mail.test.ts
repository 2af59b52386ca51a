import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest'
import { addProduct, execute, useServer, value } from '../support/db'
import { PASSWORD, startShop } from '../support/server'
import { startSmtp } from '../support/smtp'
import { refusal } from '../support/visitor'

const smtp = await startSmtp()
const shop = useServer(smtp.settings)
let admin, variantId
beforeAll(async () => {
  admin = await shop.admin()
  variantId = addProduct(shop.db, { name: '<b>Jug</b> & {number}' }).variantId
})
afterEach(() => {
  smtp.fault = undefined
})
afterAll(() => smtp.stop())

const soon = read => expect.poll(read, { timeout: 30_000 })
const received = async (address, count = 1) => (
  await soon(() => smtp.to(address).length).toBe(count),
  smtp.to(address)
)
const outbox = async q => (await admin.get(`/api/admin/mail?q=${q}`)).body.items
const tokenOf = mail => new URL(mail.link).searchParams.get('token')

test("an order's life is mailed to its buyer, in HTML and text, with users' text escaped; staff hear of it too", async () => {
  const buy = () =>
    shop
      .guest()
      .buy(variantId, 1, { email: 'buyer@example.com', address: { name: '<img src=x> "Q"' } })
  const [first, second] = [(await buy()).body, (await buy()).body]
  const [confirmation] = await received('buyer@example.com', 2)
  for (const [verb, body] of [
    ['pay'],
    ['ship', { tracking: 'AB123' }],
    ['refund', { amount: 250, key: 'a' }],
  ])
    await admin.post(`/api/admin/orders/${first.id}/${verb}`, body)
  await admin.post(`/api/admin/orders/${second.id}/cancel`)

  expect((await received('buyer@example.com', 5)).slice(2).map(mail => mail.text)).toEqual(
    [/has shipped.*AB123/s, /refunded \$2\.50/, /is cancelled/].map(text =>
      expect.stringMatching(text),
    ),
  )
  expect(confirmation.text).toMatch(/Please transfer \$15\.00.*1 × <b>Jug<\/b> & \{number\}/s)
  expect(confirmation.link).toContain(`/orders/${first.token}`)
  expect(confirmation.html).toContain('&lt;b&gt;Jug&lt;/b&gt; &amp; {number}')
  expect(confirmation.html).not.toContain('<img')
  expect(smtp.to('owner@example.com').map(mail => mail.subject)).toEqual([
    'New order #1001: $15.00',
    'New order #1002: $15.00',
  ])
})

test('a member gets mail in their language, and only the kinds they want', async () => {
  const member = await shop.member('french@example.com')
  await member.patch('/api/preferences', { language: 'fr', mailUpdates: false })
  await admin.patch('/api/preferences', { mailNewOrders: false })
  const { body } = await member.buy(variantId, 1, { email: 'french@example.com' })
  await admin.post(`/api/admin/orders/${body.id}/ship`)
  expect((await received('french@example.com', 2))[1].text).toMatch(/commande.*15,00/s)
  expect(value(shop.db, 'select group_concat(kind) from outbox where order_id = ?', body.id)).toBe(
    'confirmation',
  )
})

test('a verified address gains its earlier guest orders, and only for the account that was sent the link', async () => {
  await shop.guest().buy(variantId, 1, { email: 'later@example.com' })
  const member = await shop.member('later@example.com')
  const token = tokenOf((await received('later@example.com', 2))[1])
  expect(refusal(await admin.post('/api/auth/verify-email', { token }))).toBe(
    '400 link_for_another',
  )
  expect((await member.get('/api/me/orders')).body.total).toBe(0)
  await member.post('/api/auth/verify-email', { token })
  expect((await member.get('/api/me/orders')).body.total).toBe(1)
})

test('invitations and resets arrive with working links, which neither the outbox nor the database nor the log shows', async () => {
  await admin.post('/api/admin/users', { name: 'New', email: 'new@example.com', role: 'viewer' })
  const setPassword = mail =>
    shop.guest().post('/api/auth/set-password', { token: tokenOf(mail), password: PASSWORD })
  expect((await setPassword((await received('new@example.com'))[0])).status).toBe(200)

  const ask = async email =>
    (await shop.guest().post('/api/auth/request-password-reset', { email })).body
  expect([await ask('new@example.com'), await ask('new@example.com')]).toEqual([
    await ask('nobody@example.com'),
    { ok: true },
  ])
  const reset = (await received('new@example.com', 2))[1]
  expect(await outbox('new@')).toMatchObject([{ kind: 'reset' }, { kind: 'invite' }])
  expect(
    JSON.stringify(await outbox('')) +
      shop.db.$client.serialize().toString('latin1') +
      shop.output.stderr,
  ).not.toContain(tokenOf(reset))
  expect([(await setPassword(reset)).status, (await setPassword(reset)).status]).toEqual([200, 400])
})

test('a mail and its cause are one transaction', async () => {
  execute(
    shop.db,
    `create trigger broken before insert on outbox begin select raise(abort, 'no outbox'); end`,
  )
  const { status } = await shop.guest().buy(variantId, 1, { email: 'never@example.com' })
  execute(shop.db, 'drop trigger broken')
  expect([
    status,
    value(shop.db, `select count(*) from orders where email = 'never@example.com'`),
  ]).toEqual([500, 0])
})

test('a passing failure is retried with backoff, across a restart', async () => {
  smtp.fault = 451
  await shop.guest().buy(variantId, 1, { email: 'patient@example.com' })
  await soon(() => outbox('patient')).toMatchObject([
    { state: 'waiting', attempts: 2, error: expect.stringContaining('451') },
  ])
  await shop.kill()
  smtp.fault = undefined
  await shop.start()
  await received('patient@example.com')
})

test('a rejected recipient is shown as failed, and an admin can try again', async () => {
  smtp.fault = 550
  await admin.post('/api/admin/mail', { email: 'test@example.com' })
  await soon(() => outbox('test@')).toMatchObject([{ state: 'failed', attempts: 1 }])
  smtp.fault = undefined
  const retry = async () => admin.post(`/api/admin/mail/${(await outbox('test@'))[0].id}/retry`)
  await retry()
  await received('test@example.com')
  expect(refusal(await retry())).toBe('409 mail_not_failed')
})

test('two processes never send the same mail', async () => {
  const twin = await startShop({ ...smtp.settings, PINECART_DATA: shop.folder })
  onTestFinished(() => twin.kill())
  await Promise.all(
    Array.from({ length: 40 }, () => admin.post('/api/admin/mail', { email: 'many@example.com' })),
  )
  await soon(() =>
    value(
      shop.db,
      `select count(*) from outbox where "to" = 'many@example.com' and state = 'sent'`,
    ),
  ).toBe(40)
  expect(smtp.to('many@example.com')).toHaveLength(40)
})

test('orders go through while the mail server says nothing', async () => {
  smtp.fault = 'silent'
  await shop.guest().buy(variantId, 1, { email: 'stuck@example.com' })
  await soon(() => outbox('stuck')).toMatchObject([{ attempts: 1 }])
  expect((await shop.guest().buy(variantId)).status).toBe(200)
  // The first mail's attempt is still hanging, so the order did not wait for it.
  expect(await outbox('stuck')).toMatchObject([{ state: 'waiting', attempts: 1, error: '' }])
  await shop.kill('SIGKILL')
})
