import { prepared, type Db } from '#db/client'
import { pages, settings, shopRevision } from '#db/schema'
import { publicCategories } from '../catalog/categories'

const theRow = prepared(db => db.select().from(settings))
const pageLinks = prepared(db =>
  db.select({ slug: pages.slug, title: pages.title }).from(pages).orderBy(pages.id),
)

const revision = prepared(db => db.select().from(shopRevision))

export const readRevision = (db: Db) => revision(db).get()!.revision

export const readSettings = (db: Db) => theRow(db).get()!

/** What every page needs to know of the shop. */
export function showShop(db: Db) {
  const { name, tagline, email, logoUrl, accent, currency, timeZone, pricesIncludeTax } =
    readSettings(db)
  return {
    name,
    tagline,
    email,
    logoUrl,
    accent,
    currency,
    timeZone,
    pricesIncludeTax,
    categories: publicCategories(db),
    pages: pageLinks(db).all(),
  }
}
