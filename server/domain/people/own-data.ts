import { setImmediate } from 'node:timers/promises'
import type { Db } from '#db/client'
import { writeWhenFree } from '#platform/locks'
import { assertStillValid, confirmPassword } from '../accounts/credentials'
import { describeProfile, type User } from '../accounts/users'
import { showCart } from '../cart/contents'
import { getOrder, orderIdsOfUser } from '../orders/queries'
import { describeOrder } from '../orders/show'
import { listTodosForExport } from '../todos/personal'
import { eraseUserFromActivity, removeAccount } from './users'

function toJson(value: unknown) {
  return JSON.stringify(value, null, 2)
}

/** Everything that the shop holds about a member, as a JSON file. */
export async function* exportOwnData(db: Db, user: User): AsyncGenerator<string> {
  const account = { ...describeProfile(user), createdAt: user.createdAt.toISOString() }
  const cart = showCart(db, { userId: user.id }).lines
  const todos = listTodosForExport(db, user.id)
  yield `{\n"account": ${toJson(account)},\n"cart": ${toJson(cart)},\n"todos": ${toJson(todos)},\n`

  // There may be thousands of orders, so other requests are served between two.
  yield '"orders": ['
  for (const [index, id] of orderIdsOfUser(db, user.id).entries()) {
    const separator = index > 0 ? ', ' : ''
    yield separator + toJson(describeOrder(db, getOrder(db, id)))
    await setImmediate()
  }
  yield ']\n}\n'
}

export async function deleteOwnAccount(db: Db, user: User, password: string): Promise<void> {
  const proof = await confirmPassword(db, user, password, 'password')
  await eraseUserFromActivity(db, user)
  await writeWhenFree(db, () => {
    assertStillValid(db, proof)
    removeAccount(db, user, user.id)
  })
}
