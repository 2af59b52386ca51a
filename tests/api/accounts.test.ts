import { describe, expect, test } from 'vitest'
import { DAY, MINUTE, SECOND } from '#platform/time'
import { addProduct, execute, useServer, value } from '../support/db'
import { PASSWORD } from '../support/server'
import { refusal, visitor } from '../support/visitor'

const shop = useServer()

function signIn(person, email, password = PASSWORD) {
  return person.post('/api/auth/sign-in/email', { email, password })
}

async function whoIs(person) {
  const { body } = await person.get('/api/me')
  return body.user
}

describe('the setup link', () => {
  function setUp(person, email) {
    const [, token] = /setup\?token=(\S+)/.exec(shop.output.stdout)
    const input = {
      token,
      email,
      name: 'Owner',
      password: PASSWORD,
      shopName: 'Pots',
      currency: 'EUR',
    }
    return person.post('/api/setup', input)
  }

  test('is refused after it has expired', async () => {
    execute(shop.db, `update links set expires_at = '2000'`)
    const answer = await setUp(shop.guest(), 'first@example.com')
    expect(refusal(answer)).toBe('400 setup_link_invalid')
  })

  test('creates the owner, once', async () => {
    execute(shop.db, `update links set expires_at = '2999'`)
    const owner = shop.guest()

    const answers = await Promise.all([
      setUp(owner, 'first@example.com'),
      setUp(owner, 'second@example.com'),
    ])
    expect(answers.map(answer => answer.status).sort()).toEqual([200, 400])

    const visit = await owner.get('/api/visit')
    expect(visit.body).toMatchObject({
      user: { role: 'admin' },
      shop: { name: 'Pots', currency: 'EUR' },
    })
  })
})

describe('signing up and in', () => {
  test('an email address is the same in any case', async () => {
    const member = await shop.member('Mixed@Example.com')
    expect(await whoIs(member)).toMatchObject({ email: 'mixed@example.com', role: 'customer' })

    const signedIn = await signIn(shop.guest(), 'MIXED@example.com')
    expect(signedIn.headers.get('set-cookie')).toMatch(/HttpOnly/)

    const input = { name: 'B', email: 'mixed@EXAMPLE.com', password: PASSWORD }
    const secondSignUp = await shop.guest().post('/api/auth/sign-up/email', input)
    expect(refusal(secondSignUp)).toBe('422 email_taken')
  })

  test('a wrong password is refused', async () => {
    await shop.member('forgetful@example.com')
    const answer = await signIn(shop.guest(), 'forgetful@example.com', 'wrong password')
    expect(refusal(answer)).toBe('401 wrong_credentials')
  })

  test('signing out ends the session, also for a copy of its cookie', async () => {
    const member = await shop.member('leaving@example.com')
    const copy = visitor(shop.url, new Map(member.cookies))
    await member.post('/api/auth/sign-out')

    expect(await whoIs(member)).toBeNull()
    expect(await whoIs(copy)).toBeNull()
  })
})

describe.each([
  { kind: 'an API call', id: 'api', request: member => member.get('/api/me') },
  { kind: 'a rendered page', id: 'page', request: member => member.page('/account') },
])('the sign-in cookie, on $kind,', ({ id, request }) => {
  const LIFETIME = 30 * DAY

  function expiryOf(member) {
    return value(shop.db, 'select expires_at from sessions where user_id = ?', member.user.id)
  }

  function ageSession(member, age) {
    const sql = 'update sessions set expires_at = expires_at - ? where user_id = ?'
    execute(shop.db, sql, age, member.user.id)
  }

  function sessionCookieOf({ headers }) {
    return headers.getSetCookie().find(cookie => cookie.includes('session_token='))
  }

  test('is renewed for 30 days once the session is over a day old', async () => {
    const member = await shop.member(`old-${id}@example.com`)
    ageSession(member, DAY + MINUTE)

    const requestedAt = Date.now()
    const answer = await request(member)

    expect(answer.status).toBe(200)
    expect(sessionCookieOf(answer)).toMatch(`Max-Age=${LIFETIME / SECOND};`)
    expect(expiryOf(member)).toBeGreaterThanOrEqual(requestedAt + LIFETIME)
    expect(expiryOf(member)).toBeLessThanOrEqual(Date.now() + LIFETIME)
  })

  test('is left alone while the session is fresh', async () => {
    const member = await shop.member(`fresh-${id}@example.com`)
    const expiry = expiryOf(member)

    const answer = await request(member)

    expect(answer.status).toBe(200)
    expect(sessionCookieOf(answer)).toBeUndefined()
    expect(expiryOf(member)).toBe(expiry)
  })
})

describe('a new password', () => {
  function changePassword(member, currentPassword) {
    const input = { currentPassword, newPassword: 'a new password' }
    return member.post('/api/auth/change-password', input)
  }

  test('needs the old one', async () => {
    const member = await shop.member('unchanged@example.com')
    const { body } = await changePassword(member, 'not the one')
    expect(body.data.fields).toHaveProperty('currentPassword')
  })

  test('signs other devices out, and lets them in again', async () => {
    const member = await shop.member('change@example.com')
    const phone = await shop.signedIn('change@example.com')
    await changePassword(member, PASSWORD)

    expect(await whoIs(member)).toMatchObject({ email: 'change@example.com' })
    expect(await whoIs(phone)).toBeNull()

    const signedIn = await signIn(phone, 'change@example.com', 'a new password')
    expect(signedIn.status).toBe(200)
  })
})

describe("a guest's cart", () => {
  test('is made by the first write', async () => {
    const { variantId } = addProduct(shop.db)
    const guest = shop.guest()

    const read = await guest.get('/api/cart')
    expect(read.headers.has('set-cookie')).toBe(false)

    const added = await guest.add(variantId)
    expect(added.headers.get('set-cookie')).toMatch(/^cart=.*HttpOnly/)
  })

  test("merges into the account's at sign-in, with the larger quantity winning", async () => {
    const mug = addProduct(shop.db).variantId
    const jug = addProduct(shop.db).variantId
    const pot = addProduct(shop.db).variantId

    const member = await shop.member('merge@example.com')
    await member.add(mug, 3)
    await member.add(jug, 1)

    const guest = shop.guest()
    await guest.add(mug, 1)
    await guest.add(jug, 2)
    await guest.add(pot, 1)
    await signIn(guest, 'merge@example.com')

    const merged = await member.get('/api/cart')
    expect(merged.body.lines).toMatchObject([
      { variantId: mug, quantity: 3 },
      { variantId: jug, quantity: 2 },
      { variantId: pot, quantity: 1 },
    ])

    await guest.post('/api/auth/sign-out')
    const leftBehind = await guest.get('/api/cart')
    expect(leftBehind.body.lines).toEqual([])
  })
})

test('an account lists its own orders, and not those merely placed with its address', async () => {
  const { variantId } = addProduct(shop.db)
  await shop.guest().buy(variantId, 1, { email: 'buyer@example.com' })
  const member = await shop.member('buyer@example.com')
  const { body: order } = await member.buy(variantId)

  const { body } = await member.get('/api/me/orders')
  expect(body).toMatchObject({ total: 1, items: [{ number: order.number }] })
})

test('an order can save its delivery address to the account', async () => {
  const { variantId } = addProduct(shop.db)
  const member = await shop.member('regular@example.com')
  await member.buy(variantId, 1, { saveAddress: true })

  expect(await whoIs(member)).toMatchObject({ address: { city: 'Springfield' } })
})
