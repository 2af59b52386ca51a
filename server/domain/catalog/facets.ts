import { eq, getTableColumns, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { facets } from '#db/schema'
import { placeholdersFor } from '#platform/rows'
import { toFacet, type FacetParam } from '#shared/facets'
import type { Product, Variant } from './queries'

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

function facetOfProduct(param: FacetParam, label: string) {
  return { ...toFacet(param, label), variantId: EVERY_VARIANT, optionName: '', label }
}

function facetsOfVariant(product: Product, variant: Variant) {
  return product.options.flatMap(({ name }, index) => {
    if (name === UNNAMED_OPTION) return []

    const label = variant.options[index]!
    const facet = toFacet('option', `${name}:${label}`)
    return { ...facet, variantId: variant.id, optionName: name, label }
  })
}

export function addFacets(db: Db, product: Product, variants: Variant[]): void {
  const rows = [
    ...variants.flatMap(variant => facetsOfVariant(product, variant)),
    ...product.tags.map(tag => facetOfProduct('tag', tag)),
  ]
  if (product.vendor) rows.push(facetOfProduct('vendor', product.vendor))

  for (const row of rows) insertFacet(db).run({ productId: product.id, ...row })
}

export function removeFacets(db: Db, productId: number): void {
  deleteFacets(db).run({ productId })
}
