import { hashPassword, verifyPassword } from 'better-auth/crypto'
import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { accounts, orders, todos } from '#db/schema'
import { showCart } from '../cart/contents'
import { invalid } from '#platform/errors'
import { describeOrder } from '../orders/show'
import { findLink, spendLink } from '../accounts/one-time-links'
import { deleteUser } from './users'
import { describeSelf, setPasswordHash, userById, type User } from '../accounts/users'

/** Sets a password from an invitation or a reset link, and returns whose it is. */
export async function setPasswordByLink(db: Db, token: string, password: string) {
  findLink(db, ['invite', 'reset'], token)
  const hash = await hashPassword(password)
  return write(db, () => {
    const { userId } = spendLink(db, ['invite', 'reset'], token)
    setPasswordHash(db, userId!, hash)
    return userById(db, userId!)!
  })
}

/** Everything that the shop holds about a member. */
export function exportOwnData(db: Db, user: User) {
  return {
    account: { ...describeSelf(user), createdAt: user.createdAt.toISOString() },
    cart: showCart(db, { userId: user.id }).lines,
    orders: db
      .select()
      .from(orders)
      .where(eq(orders.userId, user.id))
      .all()
      .map(order => describeOrder(db, order)),
    todos: db
      .select({ text: todos.text, completed: todos.completed })
      .from(todos)
      .where(eq(todos.ownerId, user.id))
      .all(),
  }
}

export async function deleteOwnAccount(db: Db, user: User, password: string) {
  const hash = db.select().from(accounts).where(eq(accounts.userId, user.id)).get()?.password
  if (!hash || !(await verifyPassword({ hash, password })))
    throw invalid('wrong_password', 'password')
  deleteUser(db, user, user.id)
}
