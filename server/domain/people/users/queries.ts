import { and, eq, ne, placeholder } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { accounts, oneTimeLinks, pendingSignIns, sessions, users } from '#db/schema'
import { conflict, notFound } from '#platform/errors'
import { newToken } from '#platform/tokens'
import type { Permitted } from '#shared/permissions'
import type { PreferencesInput, ProfileInput } from '#shared/schemas/account'
import type { Address } from '#shared/schemas/checkout'
import { addCustomer } from '../customers/records'
import { dropWaitingMails } from '../../outbox/queue'
import { readSettings } from '../../settings/settings'

export type User = typeof users.$inferSelect
/** Who makes a request: someone who is signed in, or an API key in its maker's place. */
export type Caller = User & Permitted
export type Profile = ReturnType<typeof describeProfile>

type NewUser = Pick<User, 'name' | 'email' | 'role'>

const selectUser = prepared(db =>
  db
    .select()
    .from(users)
    .where(eq(users.id, placeholder('id'))),
)

const selectByEmail = prepared(db =>
  db
    .select()
    .from(users)
    .where(eq(users.email, placeholder('email'))),
)

export function findUser(db: Db, id: string): User | undefined {
  return selectUser(db).get({ id })
}

export function getUser(db: Db, id: string): User {
  const user = findUser(db, id)
  if (!user) throw notFound('user_not_found')
  return user
}

export function findUserByEmail(db: Db, email: string): User | undefined {
  return selectByEmail(db).get({ email })
}

/** Adds whether the shop keeps this person out of the back office until they set up two-factor. */
export function withSignInRules(db: Db, user: User): Caller {
  const isUnprotectedStaff = user.role !== 'customer' && !user.hasTwoFactor
  return { ...user, needsTwoFactor: isUnprotectedStaff && readSettings(db).requireTwoFactor }
}

/** What people see of themselves. */
export function describeProfile(user: Caller) {
  return {
    id: user.id,
    name: user.name,
    email: user.email,
    role: user.role,
    address: user.address,
    emailVerified: user.emailVerified,
    language: user.language,
    theme: user.theme,
    mailUpdates: user.mailUpdates,
    mailNewOrders: user.mailNewOrders,
    hasTwoFactor: user.hasTwoFactor,
    needsTwoFactor: user.needsTwoFactor ?? false,
  }
}

export function assertEmailFree(db: Db, email: string): void {
  if (findUserByEmail(db, email)) throw conflict('email_taken', {}, { field: 'email' })
}

export function createUser(db: Db, { name, email, role }: NewUser): User {
  assertEmailFree(db, email)
  if (role === 'customer') addCustomer(db, email, name)
  return db.insert(users).values({ id: newToken(), name, email, role }).returning().get()
}

/** Ends every sign-in of a person, and deletes every link that could start one. */
export function revokeAccess(db: Db, userId: string): void {
  db.delete(sessions).where(eq(sessions.userId, userId)).run()
  db.delete(pendingSignIns).where(eq(pendingSignIns.userId, userId)).run()

  const signInLinks = and(eq(oneTimeLinks.userId, userId), ne(oneTimeLinks.purpose, 'verify'))
  db.delete(oneTimeLinks).where(signInLinks).run()

  // A mail's link is made when it is sent.
  dropWaitingMails(db, userId, ['reset', 'invite'])
}

/** Takes a hash, because hashing is slow and must stay outside the transaction. */
export function setPasswordHash(db: Db, userId: string, passwordHash: string): void {
  revokeAccess(db, userId)

  db.delete(accounts).where(eq(accounts.userId, userId)).run()
  db.insert(accounts)
    .values({
      id: newToken(),
      userId,
      accountId: userId,
      providerId: 'credential',
      password: passwordHash,
    })
    .run()
}

export function updateProfile(db: Db, user: User, input: ProfileInput | PreferencesInput): Profile {
  return write(db, () => {
    const values = { ...input, updatedAt: new Date() }
    const updated = db.update(users).set(values).where(eq(users.id, user.id)).returning().get()
    return describeProfile(withSignInRules(db, updated))
  })
}

/** Keeps a delivery address for the next checkout. */
export function saveAddress(db: Db, userId: string, address: Address): void {
  db.update(users).set({ address }).where(eq(users.id, userId)).run()
}
