import { and, eq, gt } from 'drizzle-orm'
import type { Db } from '#db/client'
import { pendingSignIns } from '#db/schema'
import type { Config } from '#platform/config'
import { ShopError } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import { MINUTE, now } from '#platform/time'
import { hashOf, newToken } from '#platform/tokens'
import { assertStillValid, currentProofOf, type PasswordProof } from '../sign-in/credentials'
import { withValidCode } from './codes'

export const PENDING_SIGN_IN_LIFETIME = 10 * MINUTE

/** Remembers that someone has given their password, and returns the token for their browser. */
export function awaitCode(db: Db, proof: PasswordProof, rememberMe: boolean): Promise<string> {
  const token = newToken()
  const expiresAt = now(PENDING_SIGN_IN_LIFETIME)
  const pending = { hash: hashOf(token), userId: proof.user.id, rememberMe, expiresAt }

  return writeWhenFree(db, () => {
    // From here on, a new password deletes the row.
    assertStillValid(db, proof)
    db.insert(pendingSignIns).values(pending).run()
    return token
  })
}

function getPendingSignIn(db: Db, token: string) {
  const isValid = and(eq(pendingSignIns.hash, hashOf(token)), gt(pendingSignIns.expiresAt, now()))
  const pending = db.select().from(pendingSignIns).where(isValid).get()
  if (!pending) throw new ShopError('unauthenticated', 'sign_in_expired')
  return pending
}

/** The second step of signing in. */
export function checkCode(
  db: Db,
  config: Config,
  token: string,
  code: string,
): Promise<{ proof: PasswordProof; rememberMe: boolean }> {
  const { userId } = getPendingSignIn(db, token)

  return withValidCode(db, config, { userId, code }, () => {
    const { hash, rememberMe } = getPendingSignIn(db, token)
    db.delete(pendingSignIns).where(eq(pendingSignIns.hash, hash)).run()
    return { proof: currentProofOf(db, userId), rememberMe }
  })
}
