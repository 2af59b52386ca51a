import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { reviews } from '#db/schema'
import type { Config } from '#platform/config'
import { listPublicCategories } from '../catalog/categories'
import { showMenus } from '../content/menus'
import { listPageLinks } from '../content/pages'
import { readStorefront } from '../content/storefront'
import { readMailServer } from '../settings/connections'
import { untilShopChanges } from '../settings/revision-cache'
import { readSettings } from '../settings/settings'
import { rowExists } from '#platform/rows'
import { describePause } from '../pause/pause'
import { showLook } from '../look/brand'
import { customCssUrlOf } from '../look/custom-css'

function describeShop(db: Db, config: Config) {
  const settings = readSettings(db)
  const storefront = readStorefront(db)
  const sendsMail = readMailServer(db, config) !== undefined
  const destinations = { categories: listPublicCategories(db), pages: listPageLinks(db) }

  return {
    name: settings.name,
    tagline: settings.tagline,
    email: settings.email,
    logoUrl: settings.logoUrl,
    logoHasName: settings.logoHasName,
    faviconUrl: settings.faviconUrl,
    accent: settings.accent,
    look: showLook(settings),
    customCssUrl: customCssUrlOf(storefront.customCss),
    currency: settings.currency,
    timeZone: settings.timeZone,
    pricesIncludeTax: settings.pricesIncludeTax,
    country: settings.country,
    weightUnit: settings.weightUnit,
    consumerRules: settings.consumerRules,
    guaranteeNoticeUrl: settings.consumerRules ? settings.guaranteeNoticeUrl : null,
    ...destinations,
    menus: showMenus(db, storefront, destinations),
    announcement: storefront.announcement,
    announcementLink: storefront.announcementLink,
    pause: describePause(settings),
    contactOnProducts: settings.contactOnProducts,
    hasReviews: rowExists(db, reviews, eq(reviews.status, 'published')),
    url: config.url,
    sendsMail,
    offersNewsletter: settings.offersNewsletter && sendsMail,
  }
}

/** What every page needs to know of the shop. */
export const showShop = untilShopChanges(describeShop)
