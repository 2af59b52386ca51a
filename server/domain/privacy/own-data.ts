import { setImmediate } from 'node:timers/promises'
import { and, eq, sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders } from '#db/schema'
import { writeWhenFree } from '#platform/locks'
import { rowExists } from '#platform/rows'
import { assertStillValid, confirmPassword } from '../people/sign-in/credentials'
import { describeProfile, type User } from '../people/users/queries'
import { showCart } from '../cart/describe'
import { findCustomerByEmail } from '../people/customers/records'
import { listOrderEvents } from '../orders/history'
import { getOrder, orderIdsOfUser } from '../orders/queries'
import { describeOrder } from '../orders/show'
import { withdrawalsBy } from '../orders/withdrawals'
import { listTodosForExport } from '../todos/personal'
import { eraseUserFromActivity, removeAccount } from '../people/users/manage'
import { listGiftCardsSentTo } from '../gift-cards/list'
import { stockRequestsBy } from '../cart/stock-requests'
import { messagesBy } from '../contact/messages'
import { listReviewsBy } from '../reviews/personal'
import { findSubscriber } from '../newsletter/consent'
import { describeSubscriber } from '../newsletter/list'

function toJson(value: unknown) {
  return JSON.stringify(value, null, 2)
}

/**
 * Anyone can register any address. What is filed under one is the member's if they have confirmed it,
 * or if nobody but they has used it here.
 */
function ownsAddress(db: Db, user: User) {
  if (user.emailVerified) return true

  const isOfAnother = and(eq(orders.email, user.email), sql`${orders.userId} is not ${user.id}`)
  return !rowExists(db, orders, isOfAnother) && !findCustomerByEmail(db, user.email)?.imported
}

function describeFiledByAddress(db: Db, user: User) {
  if (!ownsAddress(db, user))
    return { staffNote: '', withdrawals: [], giftCards: [], stockRequests: [] }

  return {
    staffNote: findCustomerByEmail(db, user.email)?.note ?? '',
    withdrawals: withdrawalsBy(db, user.email),
    giftCards: user.emailVerified ? listGiftCardsSentTo(db, user.email) : [],
    stockRequests: user.emailVerified ? stockRequestsBy(db, user.email) : [],
  }
}

/** The history has what staff noted. It leaves out their names, and whose the order was before. */
function describeOwnOrder(db: Db, id: number) {
  const events = listOrderEvents(db, id)
  const history = events.map(({ at, kind, amount, note }) => ({ at, kind, amount, note }))
  return { ...describeOrder(db, getOrder(db, id)), history }
}

/** Everything that the shop holds about a member, as a JSON file. */
export async function* exportOwnData(db: Db, user: User): AsyncGenerator<string> {
  const account = { ...describeProfile(user), createdAt: user.createdAt.toISOString() }
  const cart = showCart(db, { userId: user.id }).lines
  const todos = listTodosForExport(db, user.id)
  yield `{\n"account": ${toJson(account)},\n"cart": ${toJson(cart)},\n"todos": ${toJson(todos)},\n`

  const { staffNote, withdrawals, giftCards, stockRequests } = describeFiledByAddress(db, user)
  yield `"staffNote": ${toJson(staffNote)},\n"withdrawals": ${toJson(withdrawals)},\n`
  yield `"giftCards": ${toJson(giftCards)},\n"stockRequests": ${toJson(stockRequests)},\n`

  const messages = user.emailVerified ? messagesBy(db, user.email) : []
  yield `"reviews": ${toJson(listReviewsBy(db, user))},\n"messages": ${toJson(messages)},\n`

  const subscriber = user.emailVerified ? findSubscriber(db, user.email) : undefined
  yield `"newsletter": ${toJson(subscriber ? describeSubscriber(subscriber) : null)},\n`

  // There may be thousands of orders, so other requests are served between two.
  yield '"orders": ['
  for (const [index, id] of orderIdsOfUser(db, user.id).entries()) {
    const separator = index > 0 ? ', ' : ''
    yield separator + toJson(describeOwnOrder(db, id))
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
