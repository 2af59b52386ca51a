import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { carts } from '#db/schema'
import { DAY, now } from '#platform/time'
import { newToken } from '#platform/tokens'

/** How long a guest's cart is kept after its last change. */
export const GUEST_CART_LIFETIME = 60 * DAY

/** An account, or else a guest's cookie, if there is one yet. */
export interface CartOwner {
  userId?: string
  token?: string
}

export type Cart = typeof carts.$inferSelect

const selectByUser = prepared(db =>
  db
    .select()
    .from(carts)
    .where(eq(carts.userId, placeholder('userId'))),
)

const selectByToken = prepared(db =>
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

export function findCart(db: Db, { userId, token }: CartOwner): Cart | undefined {
  if (userId) return selectByUser(db).get({ userId })
  if (token) return selectByToken(db).get({ token })
  return undefined
}

export function findCartById(db: Db, id: number): Cart | undefined {
  return db.select().from(carts).where(eq(carts.id, id)).get()
}

/** A guest's new cart gets a new token, whatever cookie they came with. */
function createCart(db: Db, { userId }: CartOwner) {
  const values = userId ? { userId, token: null } : { userId: null, token: newToken() }
  return insertCart(db).get(values)!
}

/**
 * The owner's cart, ready for a write: created if there is none, and otherwise marked as changed.
 */
export function ensureCart(db: Db, owner: CartOwner): Cart {
  const cart = findCart(db, owner)
  if (!cart) return createCart(db, owner)

  db.update(carts).set({ updatedAt: now() }).where(eq(carts.id, cart.id)).run()
  return cart
}
