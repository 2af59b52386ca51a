import { hashPassword } from 'better-auth/crypto'
import type * as z from 'zod'
import type { Db } from '#db/client'
import { ShopError } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import type { Language } from '#shared/texts/preferences'
import type { signUpInput } from '#shared/schemas/account'
import type { PasswordProof } from './credentials'
import { queueLinkMail } from './one-time-links'
import { createUser, findUserByEmail, setPasswordHash } from '../users/queries'

/**
 * Better Auth's own sign-up writes in several steps. Here the account, its password and its
 * verification mail are one transaction.
 */
export async function signUp(
  db: Db,
  { name, email, password }: z.output<typeof signUpInput>,
  language: Language,
): Promise<PasswordProof> {
  const passwordHash = await hashPassword(password)

  return writeWhenFree(db, () => {
    if (findUserByEmail(db, email)) {
      throw new ShopError('unprocessable', 'email_taken', {}, { field: 'email' })
    }

    const user = createUser(db, { name, email, role: 'customer' })
    setPasswordHash(db, user.id, passwordHash)
    queueLinkMail(db, 'verify', user, language)
    return { user, passwordHash }
  })
}
