import { describe, expect, onTestFinished, test } from 'vitest'
import { cancelOrder } from '#domain/orders/cancel'
import { sendNextMail } from '#domain/notifications/send'
import { showOrderForStaff } from '#domain/orders/show'
import { queueMail } from '#domain/outbox/queue'
import { showMailWarnings } from '#domain/reports/mail'
import { readConfig } from '#platform/config'
import { addProduct, execute, freshDb, rows, sellOne } from '../support/db'
import { startSmtp } from '../support/smtp'

/** A shop and a real mail server, with the mail job in the test's hands. */
async function shopWithMail(password = 'mail password') {
  const smtp = await startSmtp()
  onTestFinished(smtp.stop)
  const db = freshDb()
  const login = `shop:${encodeURIComponent(password)}`
  const config = readConfig({ PINECART_SMTP_URL: `smtp://${login}@127.0.0.1:${smtp.port}` })

  return {
    smtp,
    db,
    queue: to => queueMail(db, { kind: 'test', to, language: 'en' }),
    states: () => rows(db, 'select state from outbox order by id').map(mail => mail.state),
    async sendAllDue() {
      let wasDue = true
      while (wasDue) wasDue = await sendNextMail(db, config)
    },
    letTimePass() {
      execute(db, `update mail_outage set paused_until = '2000'`)
      execute(db, `update outbox set due_at = '2000' where state = 'waiting'`)
    },
  }
}

test('a server that takes 25 seconds to accept a mail gets one copy', async () => {
  const { smtp, queue, sendAllDue, states } = await shopWithMail()
  smtp.delay = 25_000
  queue('slow@example.com')
  await sendAllDue()
  expect({ copies: smtp.mails.length, states: states() }).toEqual({ copies: 1, states: ['sent'] })
})

test('mail waits while the sender is refused, and goes out once that is mended', async () => {
  const { smtp, queue, sendAllDue, states, letTimePass } = await shopWithMail()
  smtp.fault = '553 5.7.1 Sender address rejected'
  queue('a@example.com')
  queue('b@example.com')
  await sendAllDue()
  expect(states()).toEqual(['waiting', 'waiting'])

  smtp.fault = undefined
  letTimePass()
  await sendAllDue()
  expect(states()).toEqual(['sent', 'sent'])
})

describe('with a wrong password', () => {
  test('ten mails make one login for each pause, and the pauses double', async () => {
    const { smtp, db, queue, sendAllDue, letTimePass } = await shopWithMail('wrong')
    for (let number = 0; number < 10; number++) queue(`${number}@example.com`)

    for (let round = 1; round <= 5; round++) {
      letTimePass()
      const startedAt = Date.now()
      await sendAllDue()
      const [outage] = rows(db, 'select paused_until from mail_outage')
      expect(smtp.logins).toBe(round)
      expect(Date.parse(outage.paused_until) - startedAt).toBeGreaterThanOrEqual(1000 * 2 ** round)
    }
  })

  test('the dashboard tells of it, until mail goes out again', async () => {
    const { smtp, db, queue, sendAllDue, letTimePass } = await shopWithMail('wrong')
    queue('a@example.com')
    queue('b@example.com')
    await sendAllDue()
    expect(showMailWarnings(db)).toEqual({ isServerFailing: true, delayed: 2, failed: 0 })

    smtp.password = 'wrong'
    letTimePass()
    await sendAllDue()
    expect(showMailWarnings(db)).toEqual({ isServerFailing: false, delayed: 0, failed: 0 })
  })
})

test('an unknown recipient fails for good, holds up no other mail, and is on the dashboard', async () => {
  const { smtp, db, queue, sendAllDue } = await shopWithMail()
  smtp.fault = '550 5.1.1 User unknown'
  queue('a@example.com')
  queue('b@example.com')
  await sendAllDue()
  expect(showMailWarnings(db)).toEqual({ isServerFailing: false, delayed: 0, failed: 2 })
})

test('a confirmation that bounces shows on its order', async () => {
  const { smtp, db, sendAllDue } = await shopWithMail()
  smtp.fault = '550 5.1.1 User unknown'
  const order = sellOne(db, addProduct(db).variantId)
  await sendAllDue()
  expect(showOrderForStaff(db, order.id).mailError).toContain('User unknown')
})

test('a late confirmation of an order since cancelled says so, and asks for no payment', async () => {
  const { smtp, db, sendAllDue } = await shopWithMail()
  const order = sellOne(db, addProduct(db).variantId)
  cancelOrder(db, { name: 'Staff' }, order.id, { restock: true })
  await sendAllDue()

  const [confirmation] = smtp.mails
  expect(confirmation.text).toContain('has since been cancelled')
  expect(confirmation.text).not.toMatch(/transfer|confirmed/)
})

test('of many orders under one address, all stand and five are confirmed by mail', async () => {
  const { smtp, db, sendAllDue } = await shopWithMail()
  const { variantId } = addProduct(db)
  for (let count = 0; count < 8; count++) sellOne(db, variantId)
  execute(db, `update orders set email = 'shopper+' || id || '@example.com'`)
  execute(db, `update outbox set "to" = 'shopper+' || order_id || '@example.com'`)
  await sendAllDue()

  expect(smtp.mails).toHaveLength(5)
  expect(rows(db, `select distinct error from outbox where state = 'failed'`)).toEqual([
    { error: expect.stringContaining('5 such mails within 60 minutes') },
  ])
})

test('an address with an ampersand reaches the server as it is', async () => {
  const { smtp, queue, sendAllDue } = await shopWithMail()
  queue('r&d@example.test')
  await sendAllDue()
  expect(smtp.to('r&d@example.test')).toHaveLength(1)
})
