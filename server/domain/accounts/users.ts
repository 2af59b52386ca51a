import { and, eq, ne, placeholder } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { accounts, links, sessions, users } from '#db/schema'
import type { Role } from '#shared/permissions'
import type { PreferencesInput, ProfileInput } from '#shared/schemas/account'
import { conflict } from '#platform/errors'
import { newToken } from '#platform/tokens'

export type User = typeof users.$inferSelect

const byId = prepared(db =>
  db
    .select()
    .from(users)
    .where(eq(users.id, placeholder('id'))),
)

export const userById = (db: Db, id: string) => byId(db).get({ id })

export const userByEmail = (db: Db, email: string) =>
  db.select().from(users).where(eq(users.email, email)).get()

export const activeAdmins = (db: Db) =>
  db
    .select()
    .from(users)
    .where(and(eq(users.role, 'admin'), eq(users.active, true)))
    .all()

/** What people see of themselves. */
export function describeSelf({
  id,
  name,
  email,
  role,
  address,
  emailVerified,
  language,
  theme,
  mailUpdates,
  mailNewOrders,
}: User) {
  return {
    id,
    name,
    email,
    role,
    address,
    emailVerified,
    language,
    theme,
    mailUpdates,
    mailNewOrders,
  }
}

export function createUser(db: Db, values: { name: string; email: string; role: Role }) {
  if (userByEmail(db, values.email)) throw conflict('email_taken', {}, { field: 'email' })
  return db
    .insert(users)
    .values({ id: newToken(), name: values.name, email: values.email, role: values.role })
    .returning()
    .get()
}

/** Ends every sign-in of a person, and voids every link that could start one. */
export function revokeAccess(db: Db, userId: string) {
  db.delete(sessions).where(eq(sessions.userId, userId)).run()
  db.delete(links)
    .where(and(eq(links.userId, userId), ne(links.purpose, 'verify')))
    .run()
}

/** Takes a hash, because hashing is slow and must stay outside the transaction. */
export function setPasswordHash(db: Db, userId: string, password: string) {
  revokeAccess(db, userId)
  db.delete(accounts).where(eq(accounts.userId, userId)).run()
  db.insert(accounts)
    .values({ id: newToken(), userId, accountId: userId, providerId: 'credential', password })
    .run()
}

export function updateProfile(db: Db, user: User, input: ProfileInput | PreferencesInput) {
  return write(db, () =>
    describeSelf(
      db
        .update(users)
        .set({ ...input, updatedAt: new Date() })
        .where(eq(users.id, user.id))
        .returning()
        .get(),
    ),
  )
}
