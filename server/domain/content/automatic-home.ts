import type { Db } from '#db/client'
import type { Section } from '#shared/schemas/storefront'
import { NEW_SECTIONS } from '#shared/content/sections'
import { listProductCards } from '../catalog/browsing/cards'
import { listMainCategories } from '../catalog/categories'
import { newestProductIds } from '../catalog/browsing/listings'
import { hasFeaturedProducts } from '../catalog/browsing/highlights'
import { readSettings } from '../settings/settings'

const MOSAIC_SIZE = 5
const CATEGORY_ROWS = 3
const CANDIDATES = 24

const MOSAIC = { ...NEW_SECTIONS.products, count: MOSAIC_SIZE, mosaic: true }

/** The newest product of each category that can be bought and has a picture. */
function onePerCategory(db: Db, categoryIds: number[]) {
  const productIds = categoryIds.flatMap(id => {
    const newest = listProductCards(db, newestProductIds(db, id, CANDIDATES))
    return newest.find(card => card.available && card.imageUrl)?.id ?? []
  })
  return [...new Set(productIds)]
}

/** An import's newest products are the last of its file, and often all of one kind. */
function mosaicOfCategories(db: Db, categoryIds: number[]): Section {
  const productIds = onePerCategory(db, categoryIds)
  return productIds.length === MOSAIC_SIZE ? { ...MOSAIC, source: 'chosen', productIds } : MOSAIC
}

/** Without a tagline, the categories say what the shop sells. */
function bannerFor(db: Db, categoryNames: string[]): Section {
  const text = readSettings(db).tagline ? '' : categoryNames.join(' · ')
  return { ...NEW_SECTIONS.banner, text }
}

/** The home page of a shop that has arranged none. */
export function automaticSections(db: Db): Section[] {
  const categories = listMainCategories(db, MOSAIC_SIZE)
  const categoryIds = categories.map(category => category.id)
  const categoryNames = categories.map(category => category.name)
  const hasFeatured = hasFeaturedProducts(db)

  const mosaic = hasFeatured ? MOSAIC : mosaicOfCategories(db, categoryIds)
  const sections = [bannerFor(db, categoryNames), mosaic, NEW_SECTIONS.categories]

  for (const categoryId of categoryIds.slice(0, CATEGORY_ROWS)) {
    sections.push({ ...NEW_SECTIONS.products, source: 'category', categoryId })
  }
  if (hasFeatured || categoryIds.length === 0) sections.push(NEW_SECTIONS.products)
  return sections
}
