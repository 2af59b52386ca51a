import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { addProduct, execute, useServer, value } from '../support/db'
import { PASSWORD, startShop } from '../support/server'
import { startSmtp } from '../support/smtp'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const WAIT_OPTIONS = { timeout: 30_000 }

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

function eventually(read) {
  return expect.poll(read, WAIT_OPTIONS)
}

/** Waits until an address has had exactly so many mails, and returns them. */
async function waitForMails(address, count = 1) {
  await vi.waitFor(() => expect(smtp.to(address)).toHaveLength(count), WAIT_OPTIONS)
  return smtp.to(address)
}

async function searchOutbox(text) {
  const { body } = await admin.get(`/api/admin/mail?q=${text}`)
  return body.items
}

function tokenOf(mail) {
  return new URL(mail.link).searchParams.get('token')
}

function buyAs(email, address) {
  return shop.guest().buy(variantId, 1, { email, address })
}

function asStaff(order, action, input) {
  return admin.post(`/api/admin/orders/${order.id}/${action}`, input)
}

describe('two orders', () => {
  const BUYER = 'buyer@example.com'
  let first, second, confirmation

  beforeAll(async () => {
    const address = { name: '<img src=x> "Q"' }
    await changeSettings(admin, { paymentInstructions: 'Account 12345' })
    const firstAnswer = await buyAs(BUYER, address)
    const secondAnswer = await buyAs(BUYER, address)
    first = firstAnswer.body
    second = secondAnswer.body

    const mails = await waitForMails(BUYER, 2)
    confirmation = mails[0]
  })

  test('are confirmed with how to pay, the lines and a link', () => {
    expect(confirmation.text).toMatch(/Please transfer \$15\.00.*1 × <b>Jug<\/b> & \{number\}/s)
    expect(confirmation.link).toContain(`/orders/${first.token}`)
  })

  test("have users' text escaped in the HTML", () => {
    expect(confirmation.html).toContain('&lt;b&gt;Jug&lt;/b&gt; &amp; {number}')
    expect(confirmation.html).not.toContain('<img')
  })

  test('tell their buyer of a shipment, a refund and a cancellation', async () => {
    await asStaff(first, 'pay')
    await asStaff(first, 'ship', { tracking: 'AB123' })
    await asStaff(first, 'refund', { amount: 250, key: 'a' })
    await asStaff(second, 'cancel')

    const mails = await waitForMails(BUYER, 6)
    const [shipped, refunded, cancelled] = mails.slice(3)
    expect(shipped.text).toMatch(/has shipped.*AB123/s)
    expect(refunded.text).toMatch(/refunded \$2\.50/)
    expect(cancelled.text).toMatch(/is cancelled/)
  })

  test('are announced to staff', async () => {
    const mails = await waitForMails('owner@example.com', 2)
    const subjects = mails.map(mail => mail.subject)
    expect(subjects).toEqual(['New order #1001: $15.00', 'New order #1002: $15.00'])
  })
})

test('a member gets mail in their language, and only the kinds they want', async () => {
  const member = await shop.member('french@example.com')
  await member.patch('/api/preferences', { language: 'fr', mailUpdates: false })
  await admin.patch('/api/preferences', { mailNewOrders: false })

  const { body: order } = await member.buy(variantId, 1, { email: 'french@example.com' })
  await asStaff(order, 'ship')

  const [, confirmation] = await waitForMails('french@example.com', 2)
  expect(confirmation.text).toMatch(/commande.*15,00/s)

  const kinds = value(shop.db, 'select group_concat(kind) from outbox where order_id = ?', order.id)
  expect(kinds).toBe('confirmation')
})

test('a verified address gains its earlier guest orders, and only for the account that was sent the link', async () => {
  await buyAs('later@example.com')
  const member = await shop.member('later@example.com')
  const [, verification] = await waitForMails('later@example.com', 2)
  const token = tokenOf(verification)

  const byAnother = await admin.post('/api/auth/verify-email', { token })
  expect(refusal(byAnother)).toBe('400 link_for_another')
  const ordersBefore = await member.get('/api/me/orders')
  expect(ordersBefore.body.total).toBe(0)

  await member.post('/api/auth/verify-email', { token })
  const ordersAfter = await member.get('/api/me/orders')
  expect(ordersAfter.body.total).toBe(1)
})

describe('links that set a password', () => {
  function setPassword(mail) {
    return shop.guest().post('/api/auth/set-password', { token: tokenOf(mail), password: PASSWORD })
  }

  function requestReset(email) {
    return shop.guest().post('/api/auth/request-password-reset', { email })
  }

  async function invite(email) {
    await admin.post('/api/admin/users', { name: 'New', email, role: 'viewer' })
    const [invitation] = await waitForMails(email)
    return invitation
  }

  async function resetMailFor(email) {
    await invite(email)
    await requestReset(email)
    const [, reset] = await waitForMails(email, 2)
    return reset
  }

  test('an invitation arrives with a working link', async () => {
    const invitation = await invite('new@example.com')
    const answer = await setPassword(invitation)
    expect(answer.status).toBe(200)
  })

  test('a reset is answered the same for any address, and mailed once a minute', async () => {
    await invite('twice@example.com')

    for (const email of ['twice@example.com', 'twice@example.com', 'nobody@example.com']) {
      const { body } = await requestReset(email)
      expect(body).toEqual({ ok: true })
    }

    await waitForMails('twice@example.com', 2)
    expect(await searchOutbox('twice@')).toMatchObject([{ kind: 'reset' }, { kind: 'invite' }])
  })

  test('a reset works once', async () => {
    const reset = await resetMailFor('once@example.com')
    const first = await setPassword(reset)
    const second = await setPassword(reset)
    expect({ first: first.status, second: second.status }).toEqual({ first: 200, second: 400 })
  })

  test('neither the outbox nor the database nor the log shows a token', async () => {
    const reset = await resetMailFor('secret@example.com')
    const token = tokenOf(reset)
    const outbox = await searchOutbox('')
    const database = shop.db.$client.serialize().toString('latin1')

    expect(JSON.stringify(outbox)).not.toContain(token)
    expect(database).not.toContain(token)
    expect(shop.output.stderr).not.toContain(token)
  })
})

test('a mail and its cause are one transaction', async () => {
  execute(
    shop.db,
    `create trigger broken before insert on outbox begin select raise(abort, 'no outbox'); end`,
  )
  const { status } = await buyAs('never@example.com')
  execute(shop.db, 'drop trigger broken')

  const orders = value(shop.db, `select count(*) from orders where email = 'never@example.com'`)
  expect({ status, orders }).toEqual({ status: 500, orders: 0 })
})

test('a temporary failure is retried with backoff, across a restart', async () => {
  smtp.fault = 451
  await buyAs('patient@example.com')
  await eventually(() => searchOutbox('patient')).toMatchObject([
    { state: 'waiting', attempts: 2, error: expect.stringContaining('451') },
  ])

  await shop.kill()
  smtp.fault = undefined
  await shop.start()
  await waitForMails('patient@example.com')
})

test('a rejected recipient is shown as failed, and an admin can try again', async () => {
  smtp.fault = 550
  await admin.post('/api/admin/mail', { email: 'test@example.com' })
  await eventually(() => searchOutbox('test@')).toMatchObject([{ state: 'failed', attempts: 1 }])

  smtp.fault = undefined
  const [mail] = await searchOutbox('test@')
  await admin.post(`/api/admin/mail/${mail.id}/retry`)
  await waitForMails('test@example.com')

  const secondRetry = await admin.post(`/api/admin/mail/${mail.id}/retry`)
  expect(refusal(secondRetry)).toBe('409 mail_not_failed')
})

test('two processes never send the same mail', async () => {
  const secondProcess = await startShop({ ...smtp.settings, PINECART_DATA: shop.folder })
  onTestFinished(() => secondProcess.kill())

  const queueMail = () => admin.post('/api/admin/mail', { email: 'many@example.com' })
  await Promise.all(Array.from({ length: 40 }, queueMail))

  const countSent = `select count(*) from outbox where "to" = 'many@example.com' and state = 'sent'`
  await eventually(() => value(shop.db, countSent)).toBe(40)
  expect(smtp.to('many@example.com')).toHaveLength(40)
})

test('orders go through while the mail server says nothing', async () => {
  smtp.fault = 'silent'
  await buyAs('stuck@example.com')
  await eventually(() => searchOutbox('stuck')).toMatchObject([{ attempts: 1 }])

  const order = await shop.guest().buy(variantId)
  expect(order.status).toBe(200)

  // The first mail's attempt is still hanging, so the order did not wait for it.
  expect(await searchOutbox('stuck')).toMatchObject([{ state: 'waiting', attempts: 1, error: '' }])
  await shop.kill('SIGKILL')
})
