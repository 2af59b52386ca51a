import { setTimeout as sleep } from 'node:timers/promises'
import { hashPassword } from 'better-auth/crypto'
import { beforeAll, describe, expect, test } from 'vitest'
import { setPasswordHash } from '#domain/people/users/queries'
import { execute, useServer, value } from '../support/db'
import { PASSWORD } from '../support/server'
import { refusal } from '../support/visitor'

const CHANGE = { currentPassword: PASSWORD, newPassword: 'another long password' }

const shop = useServer()
let admin

beforeAll(async () => {
  admin = await shop.admin()
})

describe('a password change', () => {
  test('ends an earlier reset link', async () => {
    const member = await shop.member('linked@example.com')
    const { body } = await admin.post(`/api/admin/users/${member.user.id}/link`)
    await member.post('/api/auth/change-password', CHANGE)

    const token = new URL(body.link).searchParams.get('token')
    const answer = await shop.guest().post('/api/auth/set-password', { token, password: PASSWORD })
    expect(refusal(answer)).toBe('400 link_invalid')
  })

  test('drops a reset mail that has not gone out', async () => {
    const member = await shop.member('queued@example.com')
    await shop.guest().post('/api/auth/request-password-reset', { email: 'queued@example.com' })
    const countResets = () => value(shop.db, `select count(*) from outbox where kind = 'reset'`)
    expect(countResets()).toBe(1)

    await member.post('/api/auth/change-password', CHANGE)
    expect(countResets()).toBe(0)
  })
})

describe('a reset that overlaps', () => {
  /** The request checks the old password, and then waits for the lock that the reset holds. */
  async function overlapWithReset(user, request) {
    const passwordHash = await hashPassword('the password of the reset')
    execute(shop.db, 'begin immediate')
    setPasswordHash(shop.db, user.id, passwordHash)
    const answer = request()
    await sleep(700)
    execute(shop.db, 'commit')
    return answer
  }

  test('a sign-in with the old password leaves no session', async () => {
    const { user } = await shop.member('raced@example.com')
    const thief = shop.guest()
    const answer = await overlapWithReset(user, () =>
      thief.post('/api/auth/sign-in/email', { email: user.email, password: PASSWORD }),
    )

    expect(refusal(answer)).toBe('401 wrong_credentials')
    expect(thief.cookies.size).toBe(0)
    expect(value(shop.db, 'select count(*) from sessions where user_id = ?', user.id)).toBe(0)
  })

  test('a change from the old password wins over it', async () => {
    const thief = await shop.member('changed@example.com')
    await overlapWithReset(thief.user, () => thief.post('/api/auth/change-password', CHANGE))

    const credentials = { email: thief.user.email, password: 'the password of the reset' }
    const answer = await shop.guest().post('/api/auth/sign-in/email', credentials)
    expect(answer.status).toBe(200)
  })
})

test('a sign-in that is not remembered stays so after a password change', async () => {
  const credentials = { email: 'brief@example.com', password: PASSWORD, rememberMe: false }
  await shop.member(credentials.email)
  const member = shop.guest()
  await member.post('/api/auth/sign-in/email', credentials)

  const { headers } = await member.post('/api/auth/change-password', CHANGE)
  const cookie = headers.getSetCookie().find(text => text.includes('session_token'))
  expect(cookie).not.toMatch(/max-age/i)
})

test.each([
  ['r&d@example.test', 'r&d@example.test'],
  ['a@Bücher.example', 'a@xn--bcher-kva.example'],
  ['a@example.xn--p1ai', 'a@example.xn--p1ai'],
])('%s can sign up and sign in', async (typed, stored) => {
  await shop.member(typed)
  const member = await shop.signedIn(typed)
  expect(member.user.email).toBe(stored)
})
