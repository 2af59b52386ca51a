import { eq, getTableColumns, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { facets } from '#db/schema'
import { placeholdersFor } from '#platform/rows'
import { toFacet, type FacetParam } from '#shared/catalog/facets'
import type { Product, Variant } from '../queries'

/** The variant id of a vendor or a tag. */
export const EVERY_VARIANT = 0

/** What Shopify calls an option that the merchant has not named. Its values have nothing in common. */
const UNNAMED_OPTION = 'Title'

const insertFacet = prepared(db =>
  db
    .insert(facets)
    .values(placeholdersFor(getTableColumns(facets)))
    // "Red" and "red" are one tag.
    .onConflictDoNothing(),
)

const deleteFacets = prepared(db =>
  db.delete(facets).where(eq(facets.productId, placeholder('productId'))),
)

type FacetRow = typeof facets.$inferInsert

function facetOfProduct(productId: number, param: FacetParam, label: string): FacetRow {
  const { filter, value } = toFacet(param, label)
  return { productId, variantId: EVERY_VARIANT, filter, value, optionName: '', label }
}

function facetsOfVariant(product: Product, variant: Variant): FacetRow[] {
  return product.options.flatMap(({ name }, index) => {
    if (name === UNNAMED_OPTION) return []

    const label = variant.options[index]!
    const { filter, value } = toFacet('option', `${name}:${label}`)
    return { productId: product.id, variantId: variant.id, filter, value, optionName: name, label }
  })
}

export function addFacets(db: Db, product: Product, variants: Variant[]): void {
  const rows = [
    ...variants.flatMap(variant => facetsOfVariant(product, variant)),
    ...product.tags.map(tag => facetOfProduct(product.id, 'tag', tag)),
  ]
  if (product.vendor) rows.push(facetOfProduct(product.id, 'vendor', product.vendor))

  for (const row of rows) insertFacet(db).run(row)
}

export function removeFacets(db: Db, productId: number): void {
  deleteFacets(db).run({ productId })
}
