import type { Db } from '#db/client'
import { summaryOf } from '#shared/texts/text'
import type { Found } from './find-products'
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
export function showCatalogPage(db: Db, found: Found) {
  const { category } = found
  const filters = listFilters(found)

  return {
    category: category ? describeCategory(category) : null,
    filters: withSwatches(db, filters),
  }
}
