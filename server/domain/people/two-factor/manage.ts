import { eq } from 'drizzle-orm'
import { Secret, TOTP } from 'otpauth'
import { renderSVG } from 'uqr'
import { write, type Db } from '#db/client'
import { authenticators, pendingSignIns, settings, users } from '#db/schema'
import type { Config } from '#platform/config'
import { encrypt } from '#platform/encryption'
import { conflict } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import { ensureSecret } from '#platform/secret'
import type { PasswordAndCodeInput } from '#shared/schemas/account'
import { changesBetween, logActivity, type Actor } from '../../activity/log'
import { readSettings } from '../../settings/settings'
import { assertStillValid, confirmPassword } from '../sign-in/credentials'
import { forgetAttempts } from '../sign-in/rate-limit'
import { endOtherSessions, type OwnSession } from '../sign-in/sessions'
import { getUser, revokeAccess, type User } from '../users/queries'
import { findAuthenticator, replaceRecoveryCodes, withValidCode } from './codes'

// Turning two-factor sign-in on and off.

interface Enrolment {
  /** An `otpauth://` URI, for an authenticator app. */
  uri: string
  /** The URI's secret, for typing. */
  secret: string
  /** A picture of the URI, as a `data:` URL. */
  qrCode: string
}

interface RecoveryCodes {
  /** Shown only this once. Each signs in once, in place of a code from the app. */
  recoveryCodes: string[]
}

function setTwoFactor(db: Db, actor: Actor, user: User, hasTwoFactor: boolean) {
  db.update(users).set({ hasTwoFactor }).where(eq(users.id, user.id)).run()
  if (user.role === 'customer' && actor.id === user.id) return

  const change = `hasTwoFactor: ${user.hasTwoFactor} → ${hasTwoFactor}`
  logActivity(db, actor, 'updated', { kind: 'user', id: user.id, label: user.name }, [change])
}

function assertOff(db: Db, userId: string) {
  if (getUser(db, userId).hasTwoFactor) throw conflict('two_factor_on')
}

function describeEnrolment(db: Db, user: User, secret: Secret): Enrolment {
  // In the URI, a colon parts the issuer from the account.
  const issuer = readSettings(db).name.replaceAll(':', ' ')
  const uri = new TOTP({ issuer, label: user.email, secret }).toString()
  const svg = renderSVG(uri, { border: 4 })
  return { uri, secret: secret.base32, qrCode: `data:image/svg+xml,${encodeURIComponent(svg)}` }
}

/** Makes the secret for someone's app. Nothing changes for them until they confirm it. */
export async function startTwoFactor(
  db: Db,
  config: Config,
  user: User,
  password: string,
): Promise<Enrolment> {
  const proof = await confirmPassword(db, user, password, 'password')
  const secret = new Secret()
  const encryptedSecret = encrypt(secret.base32, ensureSecret(db, config))

  await writeWhenFree(db, () => {
    assertStillValid(db, proof)
    assertOff(db, user.id)
    db.delete(authenticators).where(eq(authenticators.userId, user.id)).run()
    db.insert(authenticators).values({ userId: user.id, encryptedSecret }).run()
  })
  return describeEnrolment(db, user, secret)
}

/** A first code shows that the app works. Other devices, which gave no code, are signed out. */
export async function confirmTwoFactor(
  db: Db,
  config: Config,
  session: OwnSession,
  code: string,
): Promise<RecoveryCodes> {
  const { userId } = session
  assertOff(db, userId)
  if (!findAuthenticator(db, userId)) throw conflict('two_factor_off')

  return withValidCode(db, config, { userId, code }, () => {
    assertOff(db, userId)
    const user = getUser(db, userId)
    setTwoFactor(db, user, user, true)
    endOtherSessions(db, session)

    const recoveryCodes = replaceRecoveryCodes(db, userId)
    return { recoveryCodes }
  })
}

async function withPasswordAndCode<Result>(
  db: Db,
  config: Config,
  user: User,
  { password, code }: PasswordAndCodeInput,
  work: () => Result,
) {
  if (!user.hasTwoFactor) throw conflict('two_factor_off')
  await confirmPassword(db, user, password, 'password')
  return withValidCode(db, config, { userId: user.id, code }, work)
}

export function renewRecoveryCodes(
  db: Db,
  config: Config,
  user: User,
  input: PasswordAndCodeInput,
): Promise<RecoveryCodes> {
  return withPasswordAndCode(db, config, user, input, () => {
    const recoveryCodes = replaceRecoveryCodes(db, user.id)
    return { recoveryCodes }
  })
}

/** It needs a transaction. */
export function removeTwoFactor(db: Db, actor: Actor, user: User): void {
  db.delete(authenticators).where(eq(authenticators.userId, user.id)).run()
  db.delete(pendingSignIns).where(eq(pendingSignIns.userId, user.id)).run()
  forgetAttempts(db, user.id)
  if (user.hasTwoFactor) setTwoFactor(db, actor, user, false)
}

export async function turnOffTwoFactor(
  db: Db,
  config: Config,
  user: User,
  input: PasswordAndCodeInput,
): Promise<void> {
  await withPasswordAndCode(db, config, user, input, () => removeTwoFactor(db, user, user))
}

/** For someone else, who has lost their phone and their recovery codes. They are signed out. */
export function resetTwoFactor(db: Db, actor: Actor, id: string): { id: string } {
  return write(db, () => {
    if (id === actor.id) throw conflict('own_two_factor')

    removeTwoFactor(db, actor, getUser(db, id))
    revokeAccess(db, id)
    return { id }
  })
}

export function showOwnTwoFactor(db: Db, user: User) {
  const recoveryCodesLeft = findAuthenticator(db, user.id)?.recoveryHashes.length ?? 0
  return { isOn: user.hasTwoFactor, recoveryCodesLeft }
}

export function showSignInRules(db: Db) {
  return { requireTwoFactor: readSettings(db).requireTwoFactor }
}

export function saveSignInRules(
  db: Db,
  admin: User,
  rules: { requireTwoFactor: boolean },
): { requireTwoFactor: boolean } {
  return write(db, () => {
    if (rules.requireTwoFactor && !admin.hasTwoFactor) throw conflict('two_factor_yourself_first')

    const changes = changesBetween(showSignInRules(db), rules)
    db.update(settings).set(rules).run()
    logActivity(db, admin, 'updated', { kind: 'settings', label: readSettings(db).name }, changes)
    return rules
  })
}
