import type { Db } from '#db/client'
import type { PreviewInput, SectionOf } from '#shared/schemas/storefront'
import { listProductCards } from '../catalog/browsing/cards'
import { findCategoryById, listMainCategories } from '../catalog/categories'
import { featuredProductIds, listCategoryTiles } from '../catalog/browsing/highlights'
import { newestProductIds, WHOLE_CATALOG } from '../catalog/browsing/listings'
import { automaticSections } from './automatic-home'

const HOME_CATEGORIES = 10

/** A product that stands higher up on the page is not picked again, unless the merchant chose it. */
function pickProducts(db: Db, section: SectionOf<'products'>, shownIds: Set<number>) {
  const { source, categoryId, count } = section
  if (source === 'chosen') return section.productIds

  const limit = count + shownIds.size
  const candidates =
    source === 'featured'
      ? featuredProductIds(db, limit)
      : newestProductIds(db, source === 'category' ? categoryId! : WHOLE_CATALOG, limit)

  const unseen = candidates.filter(id => !shownIds.has(id))
  // A small category is shown whole, though.
  const isTooFew = source === 'category' && unseen.length < count
  return (isTooFew ? candidates : unseen).slice(0, count)
}

function fillProducts(db: Db, section: SectionOf<'products'>, shownIds: Set<number>) {
  const { kind, title, source, categoryId, mosaic } = section
  const products = listProductCards(db, pickProducts(db, section, shownIds))
  for (const product of products) shownIds.add(product.id)

  const stored = source === 'category' ? findCategoryById(db, categoryId!) : undefined
  const category = stored ? { slug: stored.slug, name: stored.name } : null
  return { kind, title, source, mosaic, category, products }
}

function mainCategoryIds(db: Db) {
  return listMainCategories(db, HOME_CATEGORIES).map(category => category.id)
}

function fillCategories(db: Db, section: SectionOf<'categories'>) {
  const { kind, title, categoryIds } = section
  const areChosen = categoryIds.length > 0
  const shownIds = areChosen ? categoryIds : mainCategoryIds(db)
  const categories = listCategoryTiles(db, shownIds)
  return { kind, title, areChosen, categories }
}

/** The sections with their products and categories. One that has none to show is left out. */
export function listHomeSections(db: Db, { sections }: PreviewInput) {
  const shownIds = new Set<number>()

  const filled = (sections ?? automaticSections(db)).map(section => {
    if (section.kind === 'products') return fillProducts(db, section, shownIds)
    if (section.kind === 'categories') return fillCategories(db, section)
    return section
  })

  return filled.filter(section => {
    if (section.kind === 'products') return section.products.length > 0
    if (section.kind === 'categories') return section.categories.length > 0
    return true
  })
}
