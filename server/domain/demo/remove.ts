import { and, eq, notInArray, sql } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { categories, discounts, orders, productCategories, products, settings } from '#db/schema'
import { logActivity, type Actor } from '../activity/log'
import { unlist } from '../catalog/listings'

export const DEMO_TAGLINE = 'Quiet, useful things for every room'

export const hasDemo = (db: Db) =>
  [products, orders].some(table =>
    db.select({ id: table.id }).from(table).where(eq(table.demo, true)).get(),
  )

/** Deletes the rows that are still marked. Editing a demo row, or putting a real one into it, has made it real. */
export function removeDemo(db: Db, actor: Actor) {
  return write(db, () => {
    db.delete(orders).where(eq(orders.demo, true)).run()
    db.delete(discounts).where(eq(discounts.demo, true)).run()
    for (const { id } of db
      .delete(products)
      .where(eq(products.demo, true))
      .returning({ id: products.id })
      .all())
      unlist(db, id)

    const unused = and(
      eq(categories.demo, true),
      notInArray(
        categories.id,
        db.select({ id: productCategories.categoryId }).from(productCategories),
      ),
      sql`${categories.id} not in (select parent_id from categories where parent_id is not null)`,
    )
    // Innermost first, until only those in use are left.
    while (db.delete(categories).where(unused).run().changes);
    db.update(categories).set({ demo: false }).run()
    db.update(settings)
      .set({ tagline: '', version: sql`${settings.version} + 1` })
      .where(eq(settings.tagline, DEMO_TAGLINE))
      .run()
    logActivity(db, actor, 'deleted', { kind: 'demo', label: '' })
    return { ok: true }
  })
}
