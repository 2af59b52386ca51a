import type { Db } from '#db/client'
import { LIMITS } from '#shared/limits'
import { countFreeCategories, findCategory } from '../catalog/categories'
import type { IncomingProduct } from './formats/incoming'
import type { IssueCode } from './issues'
import { uniquePictures } from './pictures/unique'

interface Limit {
  code: IssueCode
  max: number
  sizeOf: (product: IncomingProduct) => number
}

function deepestCategory({ categories = [] }: IncomingProduct): number {
  return categories.reduce((deepest, path) => Math.max(deepest, path.length), 0)
}

/** The same limits as the back office's forms have. */
const PRODUCT_LIMITS: Limit[] = [
  { code: 'too_many_variants', max: LIMITS.variants, sizeOf: ({ variants }) => variants.length },
  { code: 'too_many_tags', max: LIMITS.productTags, sizeOf: ({ tags = [] }) => tags.length },
  {
    code: 'too_many_pictures',
    max: LIMITS.productImages,
    sizeOf: ({ images = [] }) => uniquePictures(images).length,
  },
  {
    code: 'too_many_categories',
    max: LIMITS.productCategories,
    sizeOf: ({ categories = [] }) => categories.length,
  },
  { code: 'category_too_deep', max: LIMITS.categoryDepth, sizeOf: deepestCategory },
]

/** The first limit that a file's product is over, if any. */
export function findExceededLimit(product: IncomingProduct): Limit | undefined {
  return PRODUCT_LIMITS.find(limit => limit.sizeOf(product) > limit.max)
}

/** A category's path, and those of its ancestors. */
function withAncestors(path: string[]): string[][] {
  return path.map((_, index) => path.slice(0, index + 1))
}

/**
 * Gives a function that sets room aside for the categories that a product would create, and tells
 * whether the shop has that room.
 */
export function createCategoryBudget(db: Db): (product: IncomingProduct) => boolean {
  const known = new Set<string>()
  let free = countFreeCategories(db)

  return ({ categories = [] }) => {
    const paths = new Map(categories.flatMap(withAncestors).map(path => [path.join('\n'), path]))
    const unknown = [...paths].filter(([key]) => !known.has(key))
    const missing = unknown.filter(([, path]) => !findCategory(db, path))
    if (missing.length > 0 && missing.length > free) return false

    free -= missing.length
    for (const [key] of unknown) known.add(key)
    return true
  }
}
