import { randomUUID } from 'node:crypto'
import { beforeAll, describe, expect, test } from 'vitest'
import { createLink } from '#domain/people/sign-in/one-time-links'
import { addProduct, dump, execute, useServer } from '../support/db'
import { PASSWORD } from '../support/server'
import { inviteStaff } from '../support/staff'
import { appCode, turnOnTwoFactor } from '../support/two-factor'
import { program, refusal } from '../support/visitor'

const shop = useServer()

let admin

beforeAll(async () => {
  admin = await shop.admin()
})

async function protectedMember() {
  const person = await shop.member(`${randomUUID()}@example.com`)
  return { person, ...person.user, ...(await turnOnTwoFactor(person)) }
}

/** A browser that has given the password. */
async function halfWay({ email }, browser = shop.guest()) {
  const { body } = await browser.post('/api/auth/sign-in/email', { email, password: PASSWORD })
  expect(body).toEqual({ twoFactorRequired: true })
  return browser
}

const giveCode = (browser, code) => browser.post('/api/auth/two-factor', { code })
const tokenFor = (purpose, userId) => createLink(shop.db, purpose, userId).split('=')[1]

async function emailOf(browser) {
  const { body } = await browser.get('/api/me')
  return body.user?.email ?? null
}

describe('setting up', () => {
  test('takes the password, and changes nothing until a code confirms it', async () => {
    const person = await shop.member('half@example.com')
    const wrong = await person.post('/api/me/two-factor', { password: 'another one' })
    const { body } = await person.post('/api/me/two-factor', { password: PASSWORD })
    const unconfirmed = await person.post('/api/me/two-factor/confirm', {
      code: appCode(body.uri, 5),
    })

    expect(refusal(wrong)).toBe('400 wrong_password')
    expect(body.uri).toMatch(/^otpauth:\/\/totp\/Pinecart:half%40example.com\?/)
    expect(refusal(unconfirmed)).toBe('400 wrong_code')
    expect(await emailOf(await shop.signedIn('half@example.com'))).toBe('half@example.com')
  })

  test('ends the other sessions, and stores neither the secret nor the codes as they are', async () => {
    const person = await shop.member('two-devices@example.com')
    const otherDevice = await shop.signedIn('two-devices@example.com')
    const { uri, recoveryCodes } = await turnOnTwoFactor(person)

    expect({ here: await emailOf(person), there: await emailOf(otherDevice) }).toEqual({
      here: 'two-devices@example.com',
      there: null,
    })
    const stored = JSON.stringify(dump(shop.db))
    expect(stored).not.toContain(new URL(uri).searchParams.get('secret'))
    expect(stored).not.toContain(recoveryCodes[0].replaceAll('-', ''))
  })

  test('cannot be done again over the first, with the password alone', async () => {
    const { person } = await protectedMember()
    expect(refusal(await person.post('/api/me/two-factor', { password: PASSWORD }))).toBe(
      '409 two_factor_on',
    )
  })
})

describe('signing in', () => {
  test('takes the password and then a code, and keeps the guest’s cart', async () => {
    const member = await protectedMember()
    const browser = shop.guest()
    await browser.add(addProduct(shop.db).variantId)
    await halfWay(member, browser)
    expect(await emailOf(browser)).toBe(null)

    const spaced = appCode(member.uri, 1).replace(/^.../, '$& ')
    await giveCode(browser, spaced)
    const { body: cart } = await browser.get('/api/cart')
    expect({ email: await emailOf(browser), lines: cart.lines.length }).toEqual({
      email: member.email,
      lines: 1,
    })
  })

  test('does not work with a code alone, or ten minutes after the password', async () => {
    const member = await protectedMember()
    const late = await halfWay(member)
    execute(shop.db, `update pending_sign_ins set expires_at = '2020'`)

    for (const browser of [shop.guest(), late]) {
      expect(refusal(await giveCode(browser, member.recoveryCodes[0]))).toBe('401 sign_in_expired')
    }
  })

  test('takes each code once, even from two browsers at the same moment', async () => {
    const member = await protectedMember()
    expect(refusal(await giveCode(await halfWay(member), member.usedCode))).toBe('400 code_used')

    for (const code of [appCode(member.uri, 1), member.recoveryCodes[0].toUpperCase()]) {
      const browsers = [await halfWay(member), await halfWay(member)]
      const answers = await Promise.all(browsers.map(browser => giveCode(browser, code)))
      expect(answers.map(answer => answer.status).sort()).toEqual([200, 400])
    }
  })

  test('allows five guesses for the account, however often the password is given', async () => {
    const member = await protectedMember()
    for (let guess = 0; guess < 5; guess++) {
      expect(refusal(await giveCode(await halfWay(member), appCode(member.uri, 9)))).toBe(
        '400 wrong_code',
      )
    }
    expect(refusal(await giveCode(await halfWay(member), appCode(member.uri, 1)))).toBe(
      '429 rate_limited',
    )
  })

  test('is not finished by a code once the password has been changed', async () => {
    const member = await protectedMember()
    const browser = await halfWay(member)
    await member.person.post('/api/auth/change-password', {
      currentPassword: PASSWORD,
      newPassword: 'a newer password',
    })

    expect(refusal(await giveCode(browser, member.recoveryCodes[0]))).toBe('401 sign_in_expired')
    expect(await emailOf(member.person)).toBe(member.email)
  })

  test.each([
    ['a reset link', ({ id }) => ['/api/auth/set-password', { token: tokenFor('reset', id) }]],
    ['an invitation', ({ id }) => ['/api/auth/set-password', { token: tokenFor('invite', id) }]],
    [
      'a setup link',
      ({ email }) => [
        '/api/setup',
        { token: tokenFor('setup'), email, name: 'A', shopName: 'Pinecart', currency: 'USD' },
      ],
    ],
  ])('by %s takes a code too', async (_name, requestFor) => {
    const member = await protectedMember()
    const [path, input] = requestFor(member)
    const browser = shop.guest()
    const { body } = await browser.post(path, { ...input, password: 'a newer password' })
    expect({ body, email: await emailOf(browser) }).toEqual({
      body: { twoFactorRequired: true },
      email: null,
    })

    await giveCode(browser, member.recoveryCodes[0])
    expect(await emailOf(browser)).toBe(member.email)
  })
})

describe('losing the phone', () => {
  test('new recovery codes replace the old, and turning off takes a code', async () => {
    const { person, email, recoveryCodes } = await protectedMember()
    const { body } = await person.post('/api/me/two-factor/recovery-codes', {
      password: PASSWORD,
      code: recoveryCodes[0],
    })
    const turnOff = code => person.delete('/api/me/two-factor', { password: PASSWORD, code })

    expect(refusal(await turnOff(recoveryCodes[1]))).toBe('400 wrong_code')
    await turnOff(body.recoveryCodes[0])
    expect(await emailOf(await shop.signedIn(email))).toBe(email)
  })

  test('an admin turns it off for someone else, who is signed out', async () => {
    const { person, id, email } = await protectedMember()
    await admin.delete(`/api/admin/users/${id}/two-factor`)

    expect(await emailOf(person)).toBe(null)
    expect(await emailOf(await shop.signedIn(email))).toBe(email)
    expect(refusal(await admin.delete(`/api/admin/users/${admin.user.id}/two-factor`))).toBe(
      '409 own_two_factor',
    )
  })

  test('pinecart admin lets the owner in again', async () => {
    await turnOnTwoFactor(await shop.admin('locked-out@example.com'))
    const rescued = await shop.admin('locked-out@example.com')
    expect(rescued.user).toMatchObject({ role: 'admin', hasTwoFactor: false })
  })
})

test('when it is required, staff and their keys can do nothing until they have set it up', async () => {
  const owner = await shop.admin('strict@example.com')
  const { body: apiKey } = await admin.post('/api/admin/keys', {
    name: 'A',
    permissions: ['orders:read'],
  })
  const demand = () => owner.put('/api/admin/sign-in-rules', { requireTwoFactor: true })
  expect(refusal(await demand())).toBe('409 two_factor_yourself_first')
  await turnOnTwoFactor(owner)
  await demand()

  const invited = await inviteStaff(shop, owner, 'editor')
  for (const caller of [invited, admin, program(shop.url, apiKey.key)]) {
    expect(refusal(await caller.get('/api/admin/orders'))).toBe('403 two_factor_required')
  }
  const page = await invited.page('/admin/orders')
  expect(page.headers.get('location')).toBe('/account/security')

  await turnOnTwoFactor(invited)
  const customer = await shop.member('customer@example.com')
  expect(await invited.get('/api/admin/orders')).toMatchObject({ status: 200 })
  expect(customer.user.needsTwoFactor).toBe(false)
})

test('people see their own sessions, and end one or all the others', async () => {
  const email = 'sessions@example.com'
  const [here, laptop, phone] = [await shop.member(email), shop.guest(), await shop.signedIn(email)]
  const firefox = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0'
  await laptop.post(
    '/api/auth/sign-in/email',
    { email, password: PASSWORD },
    { 'user-agent': firefox },
  )

  const { body } = await here.get('/api/me/sessions')
  expect(body.items).toMatchObject([
    { device: 'Firefox, Windows', isCurrent: false },
    { isCurrent: false },
    { isCurrent: true },
  ])

  const path = `/api/me/sessions/${body.items[0].id}`
  const stranger = await shop.member('stranger@example.com')
  expect(refusal(await stranger.delete(path))).toBe('404 not_found')

  await here.delete(path)
  expect({ laptop: await emailOf(laptop), phone: await emailOf(phone) }).toEqual({
    laptop: null,
    phone: email,
  })
  await here.delete('/api/me/sessions')
  expect({ here: await emailOf(here), phone: await emailOf(phone) }).toEqual({
    here: email,
    phone: null,
  })
})
