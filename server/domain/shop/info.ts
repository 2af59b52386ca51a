import { prepared, type Db } from '#db/client'
import { pages } from '#db/schema'
import type { Config } from '#platform/config'
import { listPublicCategories } from '../catalog/categories'
import { readMailServer } from '../settings/connections'
import { readSettings } from '../settings/settings'

const selectPageLinks = prepared(db =>
  db.select({ slug: pages.slug, title: pages.title }).from(pages).orderBy(pages.id),
)

/** What every page needs to know of the shop. */
export function showShop(db: Db, config: Config) {
  const settings = readSettings(db)

  return {
    name: settings.name,
    tagline: settings.tagline,
    email: settings.email,
    logoUrl: settings.logoUrl,
    accent: settings.accent,
    currency: settings.currency,
    timeZone: settings.timeZone,
    pricesIncludeTax: settings.pricesIncludeTax,
    country: settings.country,
    weightUnit: settings.weightUnit,
    consumerRules: settings.consumerRules,
    guaranteeNoticeUrl: settings.consumerRules ? settings.guaranteeNoticeUrl : null,
    categories: listPublicCategories(db),
    pages: selectPageLinks(db).all(),
    url: config.url,
    sendsMail: readMailServer(db, config) !== undefined,
  }
}
