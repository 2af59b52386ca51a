import { beforeAll, describe, expect, test } from 'vitest'
import { addProduct, execute, useServer, value } from '../support/db'
import { PASSWORD } from '../support/server'
import { inviteStaff } from '../support/staff'
import { refusal } from '../support/visitor'

const shop = useServer()
let admin

beforeAll(async () => {
  admin = await shop.admin()
})

function pathOf(person) {
  return `/api/admin/users/${person.user.id}`
}

function invite(name, email) {
  return admin.post('/api/admin/users', { name, email, role: 'viewer' })
}

test("an invitation's link sets a password once", async () => {
  const { body: invited } = await invite('Invited', 'Invited@example.com')
  const token = new URL(invited.link).searchParams.get('token')
  const accept = () => shop.guest().post('/api/auth/set-password', { token, password: PASSWORD })

  const first = await accept()
  expect(first.body.user).toMatchObject({ email: 'invited@example.com', role: 'viewer' })

  const second = await accept()
  expect(refusal(second)).toBe('400 link_invalid')
})

test('an address cannot be invited twice', async () => {
  await invite('First', 'Twin@example.com')
  const answer = await invite('Second', 'twin@example.com')
  expect(refusal(answer)).toBe('409 email_taken')
})

test('the search ignores case in any script, and knows no wildcards', async () => {
  await invite('Élodie', 'french@example.com')

  async function countMatches(text) {
    const { body } = await admin.get(`/api/admin/users?q=${encodeURIComponent(text)}`)
    return body.total
  }

  expect(await countMatches('éLO')).toBe(1)
  for (const wildcard of ['%', '*', '[a-z]']) expect(await countMatches(wildcard), wildcard).toBe(0)
})

describe('changing a user', () => {
  test('a new role holds from the next request', async () => {
    const editor = await inviteStaff(shop, admin, 'editor', 'demoted@example.com')
    await admin.patch(pathOf(editor), { role: 'viewer' })

    const { status } = await editor.get('/api/admin/discounts')
    expect(status).toBe(403)
  })

  test('a stale form is refused', async () => {
    const editor = await inviteStaff(shop, admin, 'editor', 'stale@example.com')
    await admin.patch(pathOf(editor), { role: 'viewer' })

    const oldForm = { name: 'From an old form', version: editor.user.version }
    const answer = await admin.patch(pathOf(editor), oldForm)
    expect(refusal(answer)).toBe('409 stale')
  })

  test('a deactivation holds from the next request, and bars signing in', async () => {
    const editor = await inviteStaff(shop, admin, 'editor', 'deactivated@example.com')
    await admin.patch(pathOf(editor), { active: false })

    const { status } = await editor.get('/api/todos')
    expect(status).toBe(401)

    const credentials = { email: editor.user.email, password: PASSWORD }
    const signIn = await shop.guest().post('/api/auth/sign-in/email', credentials)
    expect(refusal(signIn)).toBe('403 deactivated')
    expect(signIn.headers.has('set-cookie')).toBe(false)
  })

  test('the change and its line in the log are one transaction', async () => {
    const member = await shop.member('logged@example.com')

    execute(
      shop.db,
      `create trigger broken before insert on activity begin select raise(abort, 'no log'); end`,
    )
    const failed = await admin.patch(pathOf(member), { role: 'editor' })
    execute(shop.db, 'drop trigger broken')
    expect(failed.status).toBe(500)

    await admin.patch(pathOf(member), { role: 'viewer' })
    const { body: activity } = await admin.get('/api/admin/activity?kind=user')
    expect(activity.items[0]).toMatchObject({
      actor: 'owner',
      verb: 'updated',
      changes: ['role: customer → viewer'],
    })
  })
})

describe('a member with an order and a todo', () => {
  let member, order

  beforeAll(async () => {
    const { variantId } = addProduct(shop.db)
    member = await shop.member('buyer@example.com')
    const placed = await member.buy(variantId)
    order = placed.body
    await member.post('/api/todos', { text: 'Water the plants' })
  })

  test('is shown with their orders, and has spent once they are invoiced', async () => {
    expect((await admin.get(pathOf(member))).body).toMatchObject({ orders: 1, spend: 0 })

    await admin.post(`/api/admin/orders/${order.id}/pay`)
    expect((await admin.get(pathOf(member))).body).toMatchObject({ orders: 1, spend: 1500 })
  })

  test('can export their data', async () => {
    const { body } = await member.get('/api/me/export')
    expect(body).toMatchObject({
      account: { email: 'buyer@example.com' },
      orders: [{ number: order.number }],
      todos: [{ text: 'Water the plants' }],
    })
  })

  test('needs their password to delete the account', async () => {
    const answer = await member.delete('/api/me', { password: 'not mine' })
    expect(refusal(answer)).toBe('400 wrong_password')
  })

  test('takes their todos with the account, and leaves their orders', async () => {
    await member.delete('/api/me', { password: PASSWORD })

    const account = await admin.get(pathOf(member))
    const keptOrder = await admin.get(`/api/admin/orders/${order.id}`)
    expect(account.status).toBe(404)
    expect(keptOrder.body.totals.total).toBe(1500)
    expect(value(shop.db, 'select count(*) from todos where owner_id is not null')).toBe(0)
  })
})

describe('the last admin', () => {
  test('cannot be demoted, deactivated or deleted', async () => {
    const answers = await Promise.all([
      admin.patch(pathOf(admin), { role: 'editor' }),
      admin.patch(pathOf(admin), { active: false }),
      admin.delete(pathOf(admin)),
      admin.delete('/api/me', { password: PASSWORD }),
    ])

    for (const answer of answers) expect(refusal(answer)).toBe('409 last_admin')
  })

  test('stays even when two admins demote each other at once', async () => {
    const rival = await inviteStaff(shop, admin, 'admin')
    const promoteBoth = `update users set role = 'admin' where id in (?, ?)`

    for (let round = 0; round < 5; round++) {
      execute(shop.db, promoteBoth, admin.user.id, rival.user.id)
      const answers = await Promise.all([
        admin.patch(pathOf(rival), { role: 'viewer' }),
        rival.patch(pathOf(admin), { role: 'viewer' }),
      ])

      const demotions = answers.filter(answer => answer.status === 200).length
      const admins = value(shop.db, `select count(*) from users where role = 'admin'`)
      expect({ demotions, admins }).toEqual({ demotions: 1, admins: 1 })
    }
  })
})
