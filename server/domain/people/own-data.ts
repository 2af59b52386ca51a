import type { Db } from '#db/client'
import { invalid } from '#platform/errors'
import { isPasswordCorrect } from '../accounts/passwords'
import { describeProfile, type User } from '../accounts/users'
import { showCart } from '../cart/contents'
import { ordersOfUser } from '../orders/queries'
import { describeOrder } from '../orders/show'
import { listTodosForExport } from '../todos/personal'
import { deleteUser } from './users'

/** Everything that the shop holds about a member, as a JSON file. */
export function exportOwnData(db: Db, user: User): string {
  const data = {
    account: { ...describeProfile(user), createdAt: user.createdAt.toISOString() },
    cart: showCart(db, { userId: user.id }).lines,
    orders: ordersOfUser(db, user.id).map(order => describeOrder(db, order)),
    todos: listTodosForExport(db, user.id),
  }

  return JSON.stringify(data, null, 2)
}

export async function deleteOwnAccount(db: Db, user: User, password: string): Promise<void> {
  const isCorrect = await isPasswordCorrect(db, user.id, password)
  if (!isCorrect) throw invalid('wrong_password', 'password')

  deleteUser(db, user, user.id)
}
