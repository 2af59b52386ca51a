import { hashPassword, verifyPassword } from 'better-auth/crypto'
import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { accounts } from '#db/schema'
import type { Language } from '#shared/preferences'
import { consumeLink, getValidLink, queueLinkMail, type LinkPurpose } from './one-time-links'
import { findUserByEmail, getUser, setPasswordHash, type User } from './users'

const PASSWORD_LINKS: LinkPurpose[] = ['invite', 'reset']

/** Says nothing of whether the address has an account. */
export function requestPasswordReset(db: Db, email: string, language: Language): void {
  const user = findUserByEmail(db, email)
  if (user?.active) queueLinkMail(db, 'reset', user, language)
}

/** Sets a password from an invitation or a reset link, and returns whose it is. */
export async function setPasswordByLink(db: Db, token: string, password: string): Promise<User> {
  // Checked before the slow hash too, so that a wrong token costs nothing.
  getValidLink(db, PASSWORD_LINKS, token)
  const passwordHash = await hashPassword(password)

  return write(db, () => {
    const link = consumeLink(db, PASSWORD_LINKS, token)
    const user = getUser(db, link.userId!)
    setPasswordHash(db, user.id, passwordHash)
    return user
  })
}

export async function isPasswordCorrect(
  db: Db,
  userId: string,
  password: string,
): Promise<boolean> {
  const account = db.select().from(accounts).where(eq(accounts.userId, userId)).get()
  if (!account?.password) return false

  return verifyPassword({ hash: account.password, password })
}
