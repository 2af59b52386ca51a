import { hashPassword } from 'better-auth/crypto'
import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { links, settings, users } from '#db/schema'
import type { SetupInput } from '#shared/schemas/account'
import { changeCurrency } from '../shop/currency'
import { createLink, findLink, spendLink } from './one-time-links'
import { activeAdmins, createUser, setPasswordHash, userByEmail } from './users'

/** A link that creates the owner, while the shop has none. */
export function createSetupLink(db: Db) {
  return write(db, () => (activeAdmins(db).length ? undefined : createLink(db, 'setup')))
}

/** An existing account is taken over: its old password and sign-ins end, whoever registered the address. */
function crown(db: Db, email: string, passwordHash: string, name?: string) {
  const existing = userByEmail(db, email)
  const user =
    existing ?? createUser(db, { name: name ?? email.split('@')[0]!, email, role: 'admin' })
  db.update(users).set({ name, role: 'admin', active: true }).where(eq(users.id, user.id)).run()
  setPasswordHash(db, user.id, passwordHash)
  db.delete(links).where(eq(links.purpose, 'setup')).run()
  return { created: !existing }
}

export async function makeAdmin(db: Db, email: string, password: string) {
  const hash = await hashPassword(password)
  return write(db, () => crown(db, email, hash))
}

export async function completeSetup(db: Db, input: SetupInput) {
  // Checked before the slow hash too, so that a wrong token costs nothing.
  findLink(db, ['setup'], input.token)
  const hash = await hashPassword(input.password)
  write(db, () => {
    spendLink(db, ['setup'], input.token)
    crown(db, input.email, hash, input.name)
    changeCurrency(db, input.currency)
    db.update(settings).set({ name: input.shopName, timeZone: input.timeZone }).run()
  })
}
