import { hashPassword } from 'better-auth/crypto'
import { and, eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { oneTimeLinks, users } from '#db/schema'
import { conflict } from '#platform/errors'
import { COMMAND_LINE } from '../../activity/log'
import { removeTwoFactor } from '../two-factor/manage'
import { createLink } from '../sign-in/one-time-links'
import { createUser, findUserByEmail, getUser, setPasswordHash, type User } from './queries'

interface NewAdmin {
  email: string
  passwordHash: string
  /** Without it, an account keeps its name, and a new one is named after its address. */
  name?: string
}

export function activeAdmins(db: Db): User[] {
  const isActiveAdmin = and(eq(users.role, 'admin'), eq(users.active, true))
  return db.select().from(users).where(isActiveAdmin).all()
}

/**
 * Call it under the write lock, so that two admins who remove each other at once cannot both
 * succeed.
 */
export function assertNotLastAdmin(db: Db, user: User): void {
  const admins = activeAdmins(db)
  if (admins.length === 1 && admins[0]!.id === user.id) throw conflict('last_admin')
}

/** The path of a link that creates the owner, while the shop has none. */
export function createSetupLink(db: Db): string | undefined {
  return write(db, () => {
    if (activeAdmins(db).length > 0) return undefined
    return createLink(db, 'setup')
  })
}

/**
 * An existing account is taken over: its old password and sign-ins end, whoever registered the
 * address.
 */
export function createOrPromoteAdmin(
  db: Db,
  { email, passwordHash, name }: NewAdmin,
): { user: User; created: boolean } {
  let user = findUserByEmail(db, email)
  const created = !user
  if (!user) {
    const nameFromEmail = email.split('@')[0]!
    user = createUser(db, { name: name ?? nameFromEmail, email, role: 'admin' })
  }

  db.update(users).set({ name, role: 'admin', active: true }).where(eq(users.id, user.id)).run()
  setPasswordHash(db, user.id, passwordHash)
  db.delete(oneTimeLinks).where(eq(oneTimeLinks.purpose, 'setup')).run()

  return { user: getUser(db, user.id), created }
}

/** What `pinecart admin` does. It also lets in an owner who has lost their second factor. */
export async function makeAdmin(
  db: Db,
  email: string,
  password: string,
): Promise<{ created: boolean; hadTwoFactor: boolean }> {
  const passwordHash = await hashPassword(password)

  return write(db, () => {
    const { user, created } = createOrPromoteAdmin(db, { email, passwordHash })
    removeTwoFactor(db, COMMAND_LINE, user)
    return { created, hadTwoFactor: user.hasTwoFactor }
  })
}
