import type { Db } from '#db/client'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { summaryOf } from '#shared/texts/text'
import { categoryOf } from './find-products'
import type { Category } from '../categories'
import { listFilters, type Filter } from './filter-panel'
import { swatchFinder } from '../../swatches/find'

function describeCategory(category: Category) {
  return {
    id: category.id,
    slug: category.slug,
    name: category.name,
    description: category.description,
    imageUrl: category.imageUrl,
    searchTitle: category.searchTitle || category.name,
    summary: category.searchDescription || summaryOf(category.description),
  }
}

function withSwatches(db: Db, filters: Filter[]) {
  const findSwatch = swatchFinder(db)

  return filters.map(filter => ({
    ...filter,
    values: filter.values.map(value => ({
      ...value,
      swatch: findSwatch(filter.optionName, value.label),
    })),
  }))
}

/** What stands around a list of products: its category, and the filters. */
export async function showCatalogPage(db: Db, query: CatalogQuery) {
  const category = categoryOf(db, query)
  const filters = await listFilters(db, query)

  return {
    category: category ? describeCategory(category) : null,
    filters: withSwatches(db, filters),
  }
}
