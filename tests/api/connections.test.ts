import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { addProduct, useServer } from '../support/db'
import { freePort, startShop } from '../support/server'
import { startSmtp } from '../support/smtp'
import { startStripe } from '../support/stripe'
import { refusal } from '../support/visitor'

const MAIL = '/api/admin/connections/mail'
const STRIPE = '/api/admin/connections/stripe'

const smtp = await startSmtp()
const stripe = await startStripe()
const shop = useServer({ PINECART_STRIPE_API: stripe.url })

const closedPort = await freePort()

const server = {
  host: '127.0.0.1',
  port: smtp.port,
  security: 'none',
  user: 'shop',
  password: smtp.password,
  from: 'orders@example.com',
}
const keys = {
  key: stripe.settings.PINECART_STRIPE_SECRET_KEY,
  webhookSecret: stripe.settings.PINECART_STRIPE_WEBHOOK_SECRET,
}

let admin, variantId

beforeAll(async () => {
  admin = await shop.admin()
  variantId = addProduct(shop.db).variantId
})

afterAll(() => {
  smtp.stop()
  stripe.stop()
})

async function offersCards(target = shop) {
  const { body } = await target.guest().get('/api/checkout/options')
  return body.cards
}

describe('a mail server', () => {
  test.each([
    [{ password: 'wrong' }, '400 smtp_login_refused'],
    [{ security: 'tls' }, '400 smtp_not_tls'],
    [{ security: 'starttls' }, '400 smtp_no_starttls'],
    [{ port: closedPort }, '409 smtp_failed'],
  ])('with %j is refused with the cause, and not stored', async (mistake, expected) => {
    const answer = await admin.put(MAIL, { ...server, ...mistake })
    expect(refusal(answer)).toBe(expected)
    const { body } = await admin.get(MAIL)
    expect(body.stored).toBeNull()
  })

  test('that refuses the sender has that address named', async () => {
    smtp.fault = '553 5.7.1 Sender address rejected'
    const { body } = await admin.put(MAIL, server)
    smtp.fault = undefined
    expect(body.data.fields.from).toContain('send as orders@example.com')
  })

  test('is tried on the admin, and sends the next order’s mail with no restart', async () => {
    await admin.put(MAIL, server)
    expect(smtp.to('owner@example.com')).toHaveLength(1)

    await shop.guest().buy(variantId)
    await expect
      .poll(() => smtp.to('shopper@example.com'), { timeout: 20_000 })
      .toMatchObject([{ from: 'orders@example.com' }])
  })

  test('keeps its password when none is given, but not for another server', async () => {
    const sameServer = await admin.put(MAIL, { ...server, password: '' })
    const otherServer = await admin.put(MAIL, { ...server, password: '', host: 'localhost' })
    expect(sameServer.status).toBe(200)
    expect(refusal(otherServer)).toBe('400 smtp_needs_password')
  })
})

describe("Stripe's keys", () => {
  test.each([
    [{ key: 'pk_test_123' }, 'key', 'publishable key'],
    [{ key: keys.webhookSecret }, 'key', 'starts with sk_live_'],
    [{ webhookSecret: keys.key }, 'webhookSecret', 'starts with whsec_'],
    [{ webhookSecret: '' }, 'webhookSecret', 'need both'],
    [{ key: 'sk_test_unknown' }, 'key', 'does not know this key'],
  ])('with %j are refused beside the field', async (mistake, field, words) => {
    const { body } = await admin.put(STRIPE, { ...keys, ...mistake })
    expect(body.data.fields[field]).toContain(words)
    expect(await offersCards()).toBe(false)
  })

  test('take a card payment with no restart', async () => {
    await admin.put(STRIPE, keys)
    const shopper = shop.guest()
    await shopper.buy(variantId, 1, { paymentMethod: 'stripe' })

    const session = stripe.pay(stripe.sessions[0])
    const webhook = await stripe.send(shop, 'checkout.session.completed', session)
    const { body: orders } = await admin.get('/api/admin/orders?payment=paid')
    expect({ webhook: webhook.status, paid: orders.total }).toEqual({ webhook: 200, paid: 1 })
  })
})

test('no answer, page, log or database file shows a secret', async () => {
  const paths = [MAIL, STRIPE, '/api/admin/settings', '/api/admin/activity', '/admin/connections']
  const answers = await Promise.all(paths.map(path => admin.get(path)))
  const everything = [
    ...answers.map(answer => answer.bytes.toString()),
    shop.output.stderr,
    shop.db.$client.serialize().toString('latin1'),
  ].join()

  for (const secret of [smtp.password, keys.key, keys.webhookSecret]) {
    expect(everything).not.toContain(secret)
  }
})

async function startOnSameData(settings) {
  const other = await startShop({ ...settings, PINECART_DATA: shop.folder })
  onTestFinished(() => other.kill())
  return other
}

test('the environment wins over what is stored, and cannot be overwritten', async () => {
  const otherSmtp = await startSmtp()
  onTestFinished(otherSmtp.stop)
  const other = await startOnSameData({ ...otherSmtp.settings, ...stripe.settings })
  const otherAdmin = await other.admin('other@example.com')

  await otherAdmin.post('/api/admin/connections/try-mail')
  expect(otherSmtp.to('other@example.com')).toHaveLength(1)
  expect(refusal(await otherAdmin.put(MAIL, server))).toBe('409 set_by_environment')
  expect(refusal(await otherAdmin.put(STRIPE, keys))).toBe('409 set_by_environment')
})

test('a publishable key in the environment is named, and no card is offered', async () => {
  const other = await startOnSameData({ PINECART_STRIPE_SECRET_KEY: 'pk_test_123' })
  expect(other.output.stdout).toContain('is the publishable key')
  expect(await offersCards(other)).toBe(false)
})

test('the keys cannot be removed while cards are the only way to pay', async () => {
  const { body } = await admin.get('/api/admin/settings')
  await admin.put('/api/admin/settings', { ...body.values, offerCash: false, offerTransfer: false })
  expect(refusal(await admin.delete(STRIPE))).toBe('409 no_payment')
  expect(await offersCards()).toBe(true)
})

test('the checklist follows what is set up, and what an admin ticks', async () => {
  const { body: steps } = await admin.patch('/api/admin/checklist', { step: 'tax', ticked: true })
  const open = steps.filter(({ done, ticked }) => !done && !ticked)
  expect(open.map(({ step }) => step)).toEqual(['shipping', 'terms', 'backups'])
})

test('with a new secret, the shop runs and what was stored counts as not set', async () => {
  writeFileSync(join(shop.folder, 'secret'), 'another secret of thirty-two characters')
  expect(await offersCards()).toBe(false)
})
