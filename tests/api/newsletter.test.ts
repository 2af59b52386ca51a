import { describe, expect, test } from 'vitest'
import { deleteExpired } from '#domain/maintenance/clean-up'
import { readConfig } from '#platform/config'
import { useCheckedShop } from '../support/checked-shop'
import { addProduct, dump, execute, rows, value } from '../support/db'
import { importContent } from '../support/importing'
import { refusal } from '../support/visitor'

const { shop, smtp } = await useCheckedShop()

const ask = email => shop.guest().post('/api/newsletter', { email })

async function linkMailedTo(email, count = 1) {
  const mails = await smtp.received(email, count)
  const mail = mails.findLast(({ link }) => link.includes('/newsletter/'))
  return new URL(mail.link).pathname
}

async function join(email) {
  await ask(email)
  const path = await linkMailedTo(email)
  await shop.guest().post(`/api${path}`)
  return path
}

async function listed(q) {
  const { body } = await shop.owner.get(`/api/admin/subscribers?q=${q}`)
  return body.items
}

function importCustomer(email, consent) {
  return importContent(
    shop.db,
    `First Name,Email,Accepts Email Marketing\nAnn,${email},${consent}\n`,
  )
}

test('an address is listed only once its owner has confirmed, with what they agreed to', async () => {
  await ask('New@Example.com')
  const path = await linkMailedTo('new@example.com')
  expect((await shop.guest().page(path)).status).toBe(200)
  expect(await listed('new@')).toEqual([])

  await shop.guest().post(`/api${path}`)
  const [subscriber] = await listed('new@')
  expect(subscriber).toMatchObject({
    email: 'new@example.com',
    source: 'form',
    confirmedAt: expect.any(String),
  })
  expect((await shop.guest().page('/')).body).toContain(subscriber.wording)

  await shop.guest().post(`/api${path}`)
  expect(await listed('new@')).toEqual([subscriber])
})

test.each(['de', 'fr', 'es', 'zh'])(
  'the wording that is kept in %s is the one shown',
  async language => {
    const headers = { 'accept-language': language }
    const email = `${language}@example.com`
    await shop.guest().post('/api/newsletter', { email }, headers)

    const wording = value(shop.db, 'select wording from subscribers where email = ?', email)
    expect((await shop.guest().page('/', headers)).body).toContain(wording)
  },
)

test('the form answers the same for any address, and sends one mail for two clicks', async () => {
  await join('member@example.com')
  const answers = [
    await ask('member@example.com'),
    await ask('twice@example.com'),
    await ask('twice@example.com'),
  ]

  expect(new Set(answers.map(({ status, body }) => JSON.stringify({ status, body }))).size).toBe(1)
  const mailed = rows(
    shop.db,
    `select "to" from outbox where "to" in ('member@example.com', 'twice@example.com') order by id`,
  )
  expect(mailed).toEqual([{ to: 'member@example.com' }, { to: 'twice@example.com' }])
})

test('whoever has left joins again only by asking again', async () => {
  const path = await join('leaver@example.com')
  await shop.guest().delete(`/api${path}`)
  expect(refusal(await shop.guest().post(`/api${path}`))).toBe('409 newsletter_ask_again')
  await importCustomer('leaver@example.com', 'yes')
  expect(await listed('leaver')).toEqual([])

  await ask('leaver@example.com')
  await shop.guest().post(`/api${await linkMailedTo('leaver@example.com', 2)}`)
  expect(await listed('leaver')).toHaveLength(1)
})

test('a request ends after 30 days, and its address is then forgotten', async () => {
  await ask('late@example.com')
  const path = await linkMailedTo('late@example.com')
  execute(
    shop.db,
    `update subscribers set asked_at = '2020-01-01' where email = 'late@example.com'`,
  )
  expect(refusal(await shop.guest().post(`/api${path}`))).toBe('409 newsletter_ask_again')

  await deleteExpired(shop.db, readConfig(shop.env))
  expect((await shop.guest().get(`/api${path}`)).status).toBe(404)
})

test('the checkout asks for it only if the box is ticked', async () => {
  const { variantId } = addProduct(shop.db)
  await shop.guest().buy(variantId, 1, { email: 'plain@buyer.example' })
  await shop.guest().buy(variantId, 1, { email: 'ticked@buyer.example', newsletter: true })

  const asked = rows(
    shop.db,
    `select email, source, status from subscribers where email like '%buyer.example'`,
  )
  expect(asked).toEqual([{ email: 'ticked@buyer.example', source: 'checkout', status: 'asked' }])
})

test('the export has those who may be written to, each with a link to leave', async () => {
  const path = await join('=in@export.example')
  await ask('unconfirmed@export.example')

  const { body } = await shop.owner.get('/api/admin/export/subscribers?q=export.example')
  const [, ...lines] = body.trim().split('\n')
  expect(lines).toEqual([expect.stringMatching(new RegExp(`^"?'=in@export.example.*${path}`))])
})

describe('a customer file', () => {
  test('brings its consents without a mail, and twice changes nothing', async () => {
    await importCustomer('yes@file.example', 'yes')
    await importCustomer('no@file.example', 'no')

    expect(await importCustomer('yes@file.example', 'yes')).toMatchObject({ unchanged: 1 })
    expect(await listed('file.example')).toMatchObject([
      { email: 'yes@file.example', source: 'import' },
    ])
    expect(rows(shop.db, `select id from outbox where "to" like '%file.example'`)).toEqual([])
  })

  test('takes off only those whom a file had added', async () => {
    await importCustomer('imported@off.example', 'yes')
    await join('joined@off.example')
    await importCustomer('imported@off.example', 'no')
    await importCustomer('joined@off.example', 'no')

    expect(await listed('off.example')).toMatchObject([{ email: 'joined@off.example' }])
  })

  test('with an unclear word brings the customer and no consent', async () => {
    const { created, warnings } = await importCustomer('unclear@example.com', 'pending')
    expect({ created, warnings }).toEqual({
      created: 1,
      warnings: [{ row: 2, code: 'consent_unclear' }],
    })
    expect(await listed('unclear')).toEqual([])
  })
})

test('erasing a customer erases their subscription', async () => {
  await importCustomer('erased@example.com', 'yes')
  const id = value(shop.db, `select id from customers where email = 'erased@example.com'`)
  await shop.owner.delete(`/api/admin/customers/${id}`)

  expect(JSON.stringify(dump(shop.db))).not.toContain('erased@example.com')
})
