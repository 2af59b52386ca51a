import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { carts } from '#db/schema'
import { DAY, now } from '#platform/time'
import { newToken } from '#platform/tokens'

/** How long a guest's cart is kept after its last change. */
export const CART_LIFE = 60 * DAY

/** An account, or else a guest's cookie, if there is one yet. */
export interface CartOwner {
  userId?: string
  token?: string
}

export type CartRow = typeof carts.$inferSelect

const byUser = prepared(db =>
  db
    .select()
    .from(carts)
    .where(eq(carts.userId, placeholder('userId'))),
)
const byToken = prepared(db =>
  db
    .select()
    .from(carts)
    .where(eq(carts.token, placeholder('token'))),
)
const insertCart = prepared(db =>
  db
    .insert(carts)
    .values({ userId: placeholder('userId'), token: placeholder('token') })
    .returning(),
)

export function findCart(db: Db, { userId, token }: CartOwner) {
  if (userId) return byUser(db).get({ userId })
  return token ? byToken(db).get({ token }) : undefined
}

/** The owner's cart, ready for a write. A guest's new cart gets a new token, whatever cookie they came with. */
export function cartToChange(db: Db, owner: CartOwner) {
  const cart = findCart(db, owner)
  if (!cart)
    return insertCart(db).get({
      userId: owner.userId ?? null,
      token: owner.userId ? null : newToken(),
    })!
  db.update(carts).set({ updatedAt: now() }).where(eq(carts.id, cart.id)).run()
  return cart
}
