import { beforeAll, expect, test } from 'vitest'
import { addProduct, execute, useServer, value } from '../support/db'
import { PASSWORD } from '../support/server'
import { hire } from '../support/staff'
import { refusal } from '../support/visitor'

const shop = useServer()
let admin
beforeAll(async () => {
  admin = await shop.admin()
})

const at = person => `/api/admin/users/${person.user.id}`

test("an invitation's link sets a password once", async () => {
  const { body } = await admin.post('/api/admin/users', {
    name: 'Élodie',
    email: 'Invited@example.com',
    role: 'viewer',
  })
  const accept = () =>
    shop.guest().post('/api/auth/set-password', {
      token: new URL(body.link).searchParams.get('token'),
      password: PASSWORD,
    })
  expect((await accept()).body.user).toMatchObject({ email: 'invited@example.com', role: 'viewer' })
  expect(refusal(await accept())).toBe('400 link_invalid')
  expect(
    refusal(
      await admin.post('/api/admin/users', {
        name: 'Twin',
        email: 'invited@example.com',
        role: 'viewer',
      }),
    ),
  ).toBe('409 email_taken')

  const found = async q =>
    (await admin.get(`/api/admin/users?q=${encodeURIComponent(q)}`)).body.total
  expect([await found('éLO'), await found('%'), await found('*'), await found('[a-z]')]).toEqual([
    1, 0, 0, 0,
  ])
})

test('a new role and a deactivation hold from the next request', async () => {
  const editor = await hire(shop, admin, 'editor')
  await admin.patch(at(editor), { role: 'viewer' })
  expect((await editor.get('/api/admin/discounts')).status).toBe(403)
  expect(
    refusal(
      await admin.patch(at(editor), { name: 'From an old form', version: editor.user.version }),
    ),
  ).toBe('409 stale')

  await admin.patch(at(editor), { active: false })
  expect((await editor.get('/api/todos')).status).toBe(401)
  const again = await shop
    .guest()
    .post('/api/auth/sign-in/email', { email: editor.user.email, password: PASSWORD })
  expect([refusal(again), again.headers.has('set-cookie')]).toEqual(['403 deactivated', false])
})

test("a person's orders and spend are shown, and the orders outlive the account", async () => {
  const member = await shop.member('buyer@example.com')
  const { body: order } = await member.buy(addProduct(shop.db).variantId)
  await member.post('/api/todos', { text: 'Water the plants' })
  expect((await admin.get(at(member))).body).toMatchObject({ orders: 1, spend: 1500 })
  expect((await member.get('/api/me/export')).body).toMatchObject({
    account: { email: 'buyer@example.com' },
    orders: [{ number: order.number }],
    todos: [{ text: 'Water the plants' }],
  })

  expect(refusal(await member.delete('/api/me', { password: 'not mine' }))).toBe(
    '400 wrong_password',
  )
  await member.delete('/api/me', { password: PASSWORD })
  expect([
    (await admin.get(at(member))).status,
    (await admin.get(`/api/admin/orders/${order.id}`)).body.totals.total,
  ]).toEqual([404, 1500])
  expect(value(shop.db, 'select count(*) from todos where owner_id is not null')).toBe(0)
})

test('a change and its line in the log are one transaction', async () => {
  const member = await shop.member('logged@example.com')
  execute(
    shop.db,
    `create trigger broken before insert on activity begin select raise(abort, 'no log'); end`,
  )
  expect((await admin.patch(at(member), { role: 'editor' })).status).toBe(500)
  execute(shop.db, 'drop trigger broken')
  await admin.patch(at(member), { role: 'viewer' })
  expect((await admin.get('/api/admin/activity?kind=user')).body.items[0]).toMatchObject({
    actor: 'owner',
    verb: 'updated',
    changes: ['role: customer → viewer'],
  })
})

test('the last admin stays, even when two admins demote each other at once', async () => {
  const attempts = [
    admin.patch(at(admin), { role: 'editor' }),
    admin.patch(at(admin), { active: false }),
    admin.delete(at(admin)),
    admin.delete('/api/me', { password: PASSWORD }),
  ]
  expect((await Promise.all(attempts)).map(refusal)).toEqual(Array(4).fill('409 last_admin'))

  const rival = await hire(shop, admin, 'admin')
  for (let round = 0; round < 5; round++) {
    execute(
      shop.db,
      `update users set role = 'admin' where id in (?, ?)`,
      admin.user.id,
      rival.user.id,
    )
    const answers = await Promise.all([
      admin.patch(at(rival), { role: 'viewer' }),
      rival.patch(at(admin), { role: 'viewer' }),
    ])
    expect([
      answers.filter(({ status }) => status === 200).length,
      value(shop.db, `select count(*) from users where role = 'admin'`),
    ]).toEqual([1, 1])
  }
})
