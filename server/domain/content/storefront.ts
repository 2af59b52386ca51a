import { prepared, type Db } from '#db/client'
import { storefront } from '#db/schema'

export type Storefront = typeof storefront.$inferSelect

const selectStorefront = prepared(db => db.select().from(storefront))

/** The home page's sections, the menus and the announcement, as they are stored. */
export function readStorefront(db: Db): Storefront {
  return selectStorefront(db).get()!
}
