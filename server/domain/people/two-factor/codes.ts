import { randomInt } from 'node:crypto'
import { eq } from 'drizzle-orm'
import { Secret, TOTP } from 'otpauth'
import type { Db } from '#db/client'
import { authenticators } from '#db/schema'
import type { Config } from '#platform/config'
import { decrypt } from '#platform/encryption'
import { invalid } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import { ensureSecret } from '#platform/secret'
import { hashOf } from '#platform/tokens'
import { countAttempt, forgetAttempts } from '../sign-in/rate-limit'

// The two kinds of code: six digits from an authenticator app, and recovery codes from a sheet of
// paper. Each works once.

type Authenticator = typeof authenticators.$inferSelect

const RECOVERY_CODE_COUNT = 10
const RECOVERY_GROUPS = 4
const GROUP_LENGTH = 4
/** Without those that are mistaken for each other on paper. */
const RECOVERY_LETTERS = 'abcdefghjkmnpqrstuvwxyz23456789'
const SPACES_AND_DASHES = /[\s\p{Dash}]/gu
const APP_CODE = /^\d{6}$/

/** People type codes with spaces, in capitals, or in the wide digits of an Asian keyboard. */
function normalise(code: string) {
  return code.normalize('NFKC').replace(SPACES_AND_DASHES, '').toLowerCase()
}

function randomLetter() {
  return RECOVERY_LETTERS[randomInt(RECOVERY_LETTERS.length)]
}

function newRecoveryCode() {
  const newGroup = () => Array.from({ length: GROUP_LENGTH }, randomLetter).join('')
  return Array.from({ length: RECOVERY_GROUPS }, newGroup).join('-')
}

function updateAuthenticator(db: Db, userId: string, values: Partial<Authenticator>) {
  db.update(authenticators).set(values).where(eq(authenticators.userId, userId)).run()
}

export function findAuthenticator(db: Db, userId: string): Authenticator | undefined {
  return db.select().from(authenticators).where(eq(authenticators.userId, userId)).get()
}

/** Makes new recovery codes in place of the old ones. It needs a transaction. */
export function replaceRecoveryCodes(db: Db, userId: string): string[] {
  const codes = Array.from({ length: RECOVERY_CODE_COUNT }, newRecoveryCode)
  const recoveryHashes = codes.map(code => hashOf(normalise(code)))
  updateAuthenticator(db, userId, { recoveryHashes })
  return codes
}

function spendAppCode(db: Db, config: Config, authenticator: Authenticator, token: string) {
  const secret = decrypt(authenticator.encryptedSecret, ensureSecret(db, config))
  if (!secret) throw invalid('wrong_code', 'code')

  // A phone's clock may be one step ahead or behind.
  const totp = new TOTP({ secret: Secret.fromBase32(secret) })
  const timestamp = Date.now()
  const stepsAhead = totp.validate({ token, timestamp, window: 1 })
  if (stepsAhead === null) throw invalid('wrong_code', 'code')

  const step = totp.counter({ timestamp }) + stepsAhead
  if (step <= authenticator.lastStep) throw invalid('code_used', 'code')
  updateAuthenticator(db, authenticator.userId, { lastStep: step })
}

function spendRecoveryCode(db: Db, { userId, recoveryHashes }: Authenticator, code: string) {
  const hash = hashOf(code)
  if (!recoveryHashes.includes(hash)) throw invalid('wrong_code', 'code')

  const others = recoveryHashes.filter(other => other !== hash)
  updateAuthenticator(db, userId, { recoveryHashes: others })
}

/**
 * Does `work` if the code is right, in the transaction that uses the code up. Guesses are counted
 * for the account, so neither many IP addresses nor signing in anew gives more of them.
 */
export async function withValidCode<Result>(
  db: Db,
  config: Config,
  { userId, code }: { userId: string; code: string },
  work: () => Result,
): Promise<Result> {
  // In a transaction of its own, which a wrong code does not undo.
  await writeWhenFree(db, () => {
    countAttempt(db, 'twoFactorCode', userId)
    countAttempt(db, 'twoFactorCodeDaily', userId)
  })

  return writeWhenFree(db, () => {
    const authenticator = findAuthenticator(db, userId)
    if (!authenticator) throw invalid('wrong_code', 'code')

    const typed = normalise(code)
    if (APP_CODE.test(typed)) spendAppCode(db, config, authenticator, typed)
    else spendRecoveryCode(db, authenticator, typed)

    forgetAttempts(db, userId)
    return work()
  })
}
