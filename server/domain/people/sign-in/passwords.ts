import { hashPassword } from 'better-auth/crypto'
import type * as z from 'zod'
import type { Db } from '#db/client'
import { writeWhenFree } from '#platform/locks'
import type { Language } from '#shared/texts/preferences'
import type { passwordChangeInput } from '#shared/schemas/account'
import { assertStillValid, confirmPassword, type PasswordProof } from './credentials'
import { consumeLink, getValidLink, queueLinkMail, type LinkPurpose } from './one-time-links'
import { findUserByEmail, getUser, setPasswordHash, type User } from '../users/queries'

const PASSWORD_LINKS: LinkPurpose[] = ['invite', 'reset']

/** Says nothing of whether the address has an account. */
export function requestPasswordReset(db: Db, email: string, language: Language): void {
  const user = findUserByEmail(db, email)
  if (user?.active) queueLinkMail(db, 'reset', user, language)
}

/** Sets a password from an invitation or a reset link. */
export async function setPasswordByLink(
  db: Db,
  token: string,
  password: string,
): Promise<PasswordProof> {
  // Checked before the slow hash too, so that a wrong token costs nothing.
  getValidLink(db, PASSWORD_LINKS, token)
  const passwordHash = await hashPassword(password)

  return writeWhenFree(db, () => {
    const link = consumeLink(db, PASSWORD_LINKS, token)
    const user = getUser(db, link.userId!)
    setPasswordHash(db, user.id, passwordHash)
    return { user, passwordHash }
  })
}

/** Every sign-in ends, the one that asks included, and so does every link that could start one. */
export async function changePassword(
  db: Db,
  user: User,
  { currentPassword, newPassword }: z.output<typeof passwordChangeInput>,
): Promise<PasswordProof> {
  const oldProof = await confirmPassword(db, user, currentPassword, 'currentPassword')
  const passwordHash = await hashPassword(newPassword)

  return writeWhenFree(db, () => {
    assertStillValid(db, oldProof)
    setPasswordHash(db, user.id, passwordHash)
    return { user, passwordHash }
  })
}
