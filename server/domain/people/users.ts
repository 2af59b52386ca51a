import { and, count, eq, ne, sql } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { links, orders, users } from '#db/schema'
import type { Language } from '#shared/preferences'
import type { inviteInput, userInput, usersQuery } from '#shared/schemas/users'
import { changesBetween, logActivity, type Actor } from '../activity/log'
import { conflict, found, ShopError } from '#platform/errors'
import { contains, listPage } from '#platform/lists'
import { assertFresh } from '../activity/logged-tables'
import { mailLink } from './email-verification'
import { createLink } from '../accounts/one-time-links'
import { activeAdmins, createUser, revokeAccess, userByEmail, userById, type User } from '../accounts/users'

const subject = (user: User) => ({ kind: 'user', id: user.id, label: user.name }) as const
const existing = (db: Db, id: string) => found(userById(db, id), 'user_not_found')

function describe(db: Db, { id, version, name, email, role, active, createdAt }: User) {
  const bought = db
    .select({
      orders: count(),
      spend: sql<number>`coalesce(sum(${orders.total} - ${orders.refunded}), 0)`,
    })
    .from(orders)
    .where(and(eq(orders.userId, id), ne(orders.fulfilmentStatus, 'cancelled')))
    .get()!
  return { id, version, name, email, role, active, createdAt: createdAt.toISOString(), ...bought }
}

export const showUser = (db: Db, id: string) => describe(db, existing(db, id))

export function listUsers(db: Db, query: z.output<typeof usersQuery>) {
  return listPage(
    db,
    users,
    { ...query, sort: query.sort ?? '-createdAt' },
    {
      where: and(
        query.role && eq(users.role, query.role),
        query.active === undefined ? undefined : eq(users.active, query.active),
        contains([users.name, users.email], query.q),
      ),
      sortBy: {
        name: sql`${users.name} collate nocase`,
        email: users.email,
        role: users.role,
        createdAt: users.createdAt,
      },
      item: user => describe(db, user),
    },
  )
}

/** Creates an account without a password, and the link with which its owner sets one. */
export function inviteUser(
  db: Db,
  actor: Actor,
  input: z.output<typeof inviteInput>,
  language: Language,
) {
  return write(db, () => {
    const user = createUser(db, input)
    logActivity(db, actor, 'created', subject(user), [`role: ${user.role}`])
    mailLink(db, 'invite', user, language)
    return { user: describe(db, user), path: createLink(db, 'invite', user.id) }
  })
}

export function handOutResetLink(db: Db, actor: Actor, id: string) {
  return write(db, () => {
    logActivity(db, actor, 'linked', subject(existing(db, id)))
    return createLink(db, 'reset', id)
  })
}

/** Counted under the write lock, so that two admins who remove each other at once cannot both succeed. */
function assertAnotherAdmin(db: Db, leaving: User) {
  const admins = activeAdmins(db)
  if (admins.length === 1 && admins[0]!.id === leaving.id) throw conflict('last_admin')
}

export function changeUser(db: Db, actor: Actor, id: string, input: z.output<typeof userInput>) {
  return write(db, () => {
    const old = existing(db, id)
    const { email = old.email, role = old.role, active = old.active } = input
    assertFresh(old, input.version)
    if (role !== 'admin' || !active) assertAnotherAdmin(db, old)
    if (id === actor.id && role !== old.role)
      throw new ShopError('forbidden', 'own_role', {}, { field: 'role' })
    if (email !== old.email) {
      if (userByEmail(db, email)) throw conflict('email_taken', {}, { field: 'email' })
      // Links went to the old address, and say nothing of the new one.
      db.delete(links).where(eq(links.userId, id)).run()
    }
    if (!active) revokeAccess(db, id)

    const user = db
      .update(users)
      .set({
        ...input,
        emailVerified: old.emailVerified && email === old.email,
        version: old.version + 1,
      })
      .where(eq(users.id, id))
      .returning()
      .get()
    logActivity(db, actor, 'updated', subject(user), changesBetween(old, input))
    return describe(db, user)
  })
}

/** The person's sign-ins, cart and private todos go with them. Their orders stay, as a guest's would. */
export function deleteUser(db: Db, actor: Actor, id: string) {
  return write(db, () => {
    const user = existing(db, id)
    assertAnotherAdmin(db, user)
    const described = describe(db, user)
    logActivity(db, actor, 'deleted', subject(user))
    db.delete(users).where(eq(users.id, id)).run()
    return described
  })
}
