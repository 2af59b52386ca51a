import { expect, test } from 'vitest'
import { addProduct, execute, useServer } from '../support/db'
import { PASSWORD } from '../support/server'
import { refusal } from '../support/visitor'

const shop = useServer()
const signIn = (person, email, password = PASSWORD) =>
  person.post('/api/auth/sign-in/email', { email, password })
const whoIs = async person => (await person.get('/api/me')).body.user

test('the setup link creates the owner, once, and not after it has expired', async () => {
  const [, token] = /setup\?token=(\S+)/.exec(shop.output.stdout)
  const setup = {
    token,
    name: 'Owner',
    email: 'first@example.com',
    password: PASSWORD,
    shopName: 'Pots',
    currency: 'EUR',
  }
  const owner = shop.guest()
  execute(shop.db, `update links set expires_at = '2000'`)
  expect(refusal(await owner.post('/api/setup', setup))).toBe('400 setup_link_invalid')
  execute(shop.db, `update links set expires_at = '2999'`)

  const answers = await Promise.all([
    owner.post('/api/setup', setup),
    owner.post('/api/setup', { ...setup, email: 'second@example.com' }),
  ])
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 400])
  expect((await owner.get('/api/visit')).body).toMatchObject({
    user: { role: 'admin' },
    shop: { name: 'Pots', currency: 'EUR' },
  })
})

test('register, sign out and sign in, with an address in any case', async () => {
  const member = await shop.member('Mixed@Example.com')
  expect(await whoIs(member)).toMatchObject({ email: 'mixed@example.com', role: 'customer' })
  const stolen = shop.guest()
  member.cookies.forEach((value, name) => stolen.cookies.set(name, value))
  await member.post('/api/auth/sign-out')
  expect([await whoIs(member), await whoIs(stolen)]).toEqual([null, null])

  expect(refusal(await signIn(member, 'mixed@example.com', 'wrong password'))).toBe(
    '401 wrong_credentials',
  )
  expect((await signIn(member, 'MIXED@example.com')).headers.get('set-cookie')).toMatch(/HttpOnly/)
  expect(
    refusal(
      await shop.guest().post('/api/auth/sign-up/email', {
        name: 'B',
        email: 'mixed@EXAMPLE.com',
        password: PASSWORD,
      }),
    ),
  ).toBe('422 email_taken')
})

test('a new password needs the old one, and signs other devices out', async () => {
  const member = await shop.member('change@example.com')
  const phone = await shop.signedIn('change@example.com')
  const change = currentPassword =>
    member.post('/api/auth/change-password', { currentPassword, newPassword: 'a new password' })
  expect((await change('not the one')).body.data.fields).toHaveProperty('currentPassword')
  await change(PASSWORD)
  expect([Boolean(await whoIs(member)), await whoIs(phone)]).toEqual([true, null])
  expect((await signIn(phone, 'change@example.com', 'a new password')).status).toBe(200)
})

test('a cart is made by the first write, and merges at sign-in with the larger quantity winning', async () => {
  const [a, b, c] = [1, 2, 3].map(() => addProduct(shop.db).variantId)
  const member = await shop.member('merge@example.com')
  await member.add(a, 3)
  await member.add(b, 1)

  const guest = shop.guest()
  expect((await guest.get('/api/cart')).headers.has('set-cookie')).toBe(false)
  expect((await guest.add(a, 1)).headers.get('set-cookie')).toMatch(/^cart=.*HttpOnly/)
  await guest.add(b, 2)
  await guest.add(c, 1)
  await signIn(guest, 'merge@example.com')
  expect(
    (await member.get('/api/cart')).body.lines.map(line => [line.variantId, line.quantity]),
  ).toEqual([
    [a, 3],
    [b, 2],
    [c, 1],
  ])

  await guest.post('/api/auth/sign-out')
  expect((await guest.get('/api/cart')).body.lines).toEqual([])
})

test('an account lists its own orders, and not those merely placed with its address', async () => {
  const { variantId } = addProduct(shop.db)
  await shop.guest().buy(variantId, 1, { email: 'buyer@example.com' })
  const member = await shop.member('buyer@example.com')
  const { body } = await member.buy(variantId, 1, { saveAddress: true })
  expect((await member.get('/api/me/orders')).body).toMatchObject({
    total: 1,
    items: [{ number: body.number }],
  })
  expect((await whoIs(member)).address.city).toBe('Springfield')
})
