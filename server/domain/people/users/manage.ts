import { and, eq, isNotNull, ne } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { orders, refunds, users } from '#db/schema'
import type { Config } from '#platform/config'
import { ShopError } from '#platform/errors'
import { inNaturalOrder, contains, equalsIfGiven, listPage } from '#platform/lists'
import { writeWhenFree } from '#platform/locks'
import { assertNotStale, countRows } from '#platform/rows'
import type { Language } from '#shared/texts/preferences'
import type { inviteInput, userInput, usersQuery } from '#shared/schemas/users'
import { assertNotLastAdmin } from './admins'
import { createLink, deleteLinksOf, queueLinkMail } from '../sign-in/one-time-links'
import { assertEmailFree, createUser, getUser, revokeAccess, type User } from './queries'
import { eraseFromActivity } from '../../activity/erase'
import { changesBetween, logActivity, type Actor, type Subject } from '../../activity/log'
import { addCustomer, findCustomerByEmail, recountCustomer, spendOn } from '../customers/records'

// Users as an admin sees and changes them.

type UserChange = z.output<typeof userInput>
type UserDetails = ReturnType<typeof describeUser>

interface InvitedUser extends UserDetails {
  /** Where they set their password. */
  link: string
}

function userSubject(user: User): Subject {
  return { kind: 'user', id: user.id, label: user.name }
}

function describeUser(db: Db, user: User) {
  const isTheirs = eq(orders.userId, user.id)
  return {
    id: user.id,
    version: user.version,
    name: user.name,
    email: user.email,
    role: user.role,
    active: user.active,
    hasTwoFactor: user.hasTwoFactor,
    createdAt: user.createdAt.toISOString(),
    orders: countRows(db, orders, and(isTheirs, ne(orders.fulfilmentStatus, 'cancelled'))),
    spend: spendOn(db, isTheirs),
  }
}

export function showUser(db: Db, id: string) {
  return describeUser(db, getUser(db, id))
}

export function listUsers(db: Db, query: z.output<typeof usersQuery>) {
  const where = and(
    equalsIfGiven(users.role, query.role),
    equalsIfGiven(users.active, query.active),
    contains([users.name, users.email], query.q),
  )

  return listPage(db, users, query, {
    where,
    sortBy: {
      name: inNaturalOrder(users.name),
      email: users.email,
      role: users.role,
      createdAt: users.createdAt,
    },
    defaultSort: '-createdAt',
    toItem: user => describeUser(db, user),
  })
}

/** Creates an account without a password, and the link with which its owner sets one. */
export function inviteUser(
  db: Db,
  config: Config,
  actor: Actor,
  input: z.output<typeof inviteInput>,
  language: Language,
): InvitedUser {
  return write(db, () => {
    const user = createUser(db, input)
    logActivity(db, actor, 'created', userSubject(user), [`role: ${user.role}`])
    queueLinkMail(db, 'invite', user, language)

    const path = createLink(db, 'invite', user.id)
    return { ...describeUser(db, user), link: config.url + path }
  })
}

/** A link that sets a new password, for an admin to pass on. */
export function createResetLink(
  db: Db,
  config: Config,
  actor: Actor,
  id: string,
): { link: string } {
  return write(db, () => {
    const user = getUser(db, id)
    logActivity(db, actor, 'linked', userSubject(user))

    const path = createLink(db, 'reset', id)
    return { link: config.url + path }
  })
}

function assertChangeAllowed(db: Db, actor: Actor, user: User, change: UserChange) {
  const { email = user.email, role = user.role, active = user.active } = change
  assertNotStale(user, change.version)

  const willBeActiveAdmin = role === 'admin' && active
  if (!willBeActiveAdmin) assertNotLastAdmin(db, user)

  if (user.id === actor.id && role !== user.role) {
    throw new ShopError('forbidden', 'own_role', {}, { field: 'role' })
  }

  if (email !== user.email) assertEmailFree(db, email)
}

export function changeUser(db: Db, actor: Actor, id: string, change: UserChange): UserDetails {
  return write(db, () => {
    const before = getUser(db, id)
    assertChangeAllowed(db, actor, before, change)

    const { email = before.email, active = before.active } = change
    const hasNewEmail = email !== before.email
    // Links went to the old address, and say nothing of the new one.
    if (hasNewEmail) deleteLinksOf(db, id)
    if (!active) revokeAccess(db, id)

    const emailVerified = before.emailVerified && !hasNewEmail
    const values = { ...change, emailVerified, version: before.version + 1 }
    const user = db.update(users).set(values).where(eq(users.id, id)).returning().get()

    if (user.role === 'customer') addCustomer(db, user.email, user.name)
    if (hasNewEmail || user.role !== before.role) recountCustomer(db, before.email)

    logActivity(db, actor, 'updated', userSubject(user), changesBetween(before, change))
    return describeUser(db, user)
  })
}

/** The last step of erasing somebody, once the log is clear of them. It needs a transaction. */
export function removeAccount(db: Db, actor: Actor, id: string): UserDetails {
  const user = getUser(db, id)
  assertNotLastAdmin(db, user)

  // Read first, while the orders are still theirs.
  const details = describeUser(db, user)
  const loggedActor = actor.id === id ? { name: '' } : actor
  logActivity(db, loggedActor, 'deleted', { kind: 'user', id, label: '' })

  // A refund that is still under way would log their name when it ends.
  db.update(refunds)
    .set({ actor: '', actorId: null })
    .where(and(eq(refunds.actorId, id), isNotNull(refunds.dueAt)))
    .run()
  db.delete(users).where(eq(users.id, id)).run()
  recountCustomer(db, user.email)
  return details
}

/** Comes before the account goes, so that it can be done again if it is interrupted. */
export async function eraseUserFromActivity(db: Db, user: User): Promise<void> {
  assertNotLastAdmin(db, user)
  const customerId = findCustomerByEmail(db, user.email)?.id
  await eraseFromActivity(db, { userId: user.id, customerId, email: user.email })
}

/**
 * The person's sign-ins, cart and private todos go with them, and their name leaves the activity log.
 * Their orders stay, as a guest's would.
 */
export async function deleteUser(db: Db, actor: Actor, id: string): Promise<UserDetails> {
  await eraseUserFromActivity(db, getUser(db, id))
  return writeWhenFree(db, () => removeAccount(db, actor, id))
}
