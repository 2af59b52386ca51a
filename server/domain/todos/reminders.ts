import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { todos, type variants } from '#db/schema'
import { fullName, variantTitle } from '#shared/catalog'
import { productById } from '../catalog/listings'
import { readSettings } from '../settings/settings'

// The todos that the shop adds to the team's list by itself, and ticks off when their cause is gone.

type Kind = NonNullable<typeof todos.$inferSelect.kind>

const add = prepared(db =>
  db
    .insert(todos)
    .values({
      kind: placeholder('kind'),
      key: placeholder('key'),
      text: placeholder('text'),
      orderId: placeholder('orderId'),
      productId: placeholder('productId'),
      variantId: placeholder('variantId'),
    })
    .onConflictDoNothing(),
)

const close = prepared(db =>
  db
    .update(todos)
    .set({ completed: true, key: null })
    .where(eq(todos.key, placeholder('key'))),
)

export function tickOff(db: Db, kind: Kind, id: number) {
  close(db).run({ key: `${kind} ${id}` })
}

export function remindOfOrder(
  db: Db,
  kind: Exclude<Kind, 'restock'>,
  order: { id: number; number: number },
) {
  add(db).run({
    kind,
    key: `${kind} ${order.id}`,
    text: `#${order.number}`,
    orderId: order.id,
    productId: null,
    variantId: null,
  })
}

/** Call when a variant's stock has changed from `before`. */
export function watchStock(
  db: Db,
  variant: Pick<typeof variants.$inferSelect, 'id' | 'productId' | 'options' | 'stock'>,
  before: number | null,
) {
  const { id, productId, stock, options } = variant
  if (stock === before) return
  const { lowStock } = readSettings(db)
  const isLow = (units: number | null) => units !== null && units <= lowStock
  if (!isLow(stock)) return isLow(before) ? tickOff(db, 'restock', id) : undefined
  if (stock! >= (before ?? Infinity)) return
  const text = fullName(productById(db).get({ id: productId })!.name, variantTitle(options))
  add(db).run({
    kind: 'restock',
    key: `restock ${id}`,
    text,
    orderId: null,
    productId,
    variantId: id,
  })
}
