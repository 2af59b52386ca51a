import { hashPassword, verifyPassword } from 'better-auth/crypto'
import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { accounts } from '#db/schema'
import { invalid, ShopError } from '#platform/errors'
import { findUser, findUserByEmail, getUser, type User } from '../users/queries'

/**
 * Someone has shown that they know this password. Checking it takes a while, and it may be reset
 * meanwhile, so whatever relies on a proof calls `assertStillValid` as its last step.
 */
export interface PasswordProof {
  user: User
  passwordHash: string
}

function findPasswordHash(db: Db, userId: string) {
  return db.select().from(accounts).where(eq(accounts.userId, userId)).get()?.password
}

async function findProof(db: Db, user: User | undefined, password: string) {
  const passwordHash = user && findPasswordHash(db, user.id)
  if (!user || !passwordHash) {
    // It takes as long as a real check, so that the time does not tell who has an account.
    await hashPassword(password)
    return undefined
  }

  const isCorrect = await verifyPassword({ hash: passwordHash, password })
  return isCorrect ? { user, passwordHash } : undefined
}

/** For signing in. */
export async function checkCredentials(
  db: Db,
  { email, password }: { email: string; password: string },
): Promise<PasswordProof> {
  const proof = await findProof(db, findUserByEmail(db, email), password)
  if (!proof) throw new ShopError('unauthenticated', 'wrong_credentials')
  return proof
}

/** For someone who is signed in already. A wrong password is shown beside `field`. */
export async function confirmPassword(
  db: Db,
  user: User,
  password: string,
  field: string,
): Promise<PasswordProof> {
  const proof = await findProof(db, user, password)
  if (!proof) throw invalid('wrong_password', field)
  return proof
}

/** For someone who is known to have given the password that their account has now. */
export function currentProofOf(db: Db, userId: string): PasswordProof {
  return { user: getUser(db, userId), passwordHash: findPasswordHash(db, userId)! }
}

/** Refuses a proof whose account has since been deactivated, or got a new password or second factor. */
export function assertStillValid(db: Db, { user, passwordHash }: PasswordProof): void {
  const current = findUser(db, user.id)
  const hasNewFactor = current?.hasTwoFactor && !user.hasTwoFactor
  if (hasNewFactor || findPasswordHash(db, user.id) !== passwordHash) {
    throw new ShopError('unauthenticated', 'wrong_credentials')
  }
  if (!current?.active) throw new ShopError('forbidden', 'deactivated')
}
