import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { products, variants } from '#db/schema'
import { notFound } from '#platform/errors'
import { fullName, variantTitle } from '#shared/catalog/products'

export type Product = typeof products.$inferSelect
export type Variant = typeof variants.$inferSelect

const selectProduct = prepared(db =>
  db
    .select()
    .from(products)
    .where(eq(products.id, placeholder('id'))),
)

const selectVariants = prepared(db =>
  db
    .select()
    .from(variants)
    .where(eq(variants.productId, placeholder('productId')))
    .orderBy(variants.position),
)

/** What a card's price goes by. Reading no more than this matters with thousands of variants. */
const PRICED_VARIANT = {
  id: variants.id,
  price: variants.price,
  compareAt: variants.compareAt,
  shownPrice: variants.shownPrice,
  shownCompareAt: variants.shownCompareAt,
  stock: variants.stock,
  backorder: variants.backorder,
  measure: variants.measure,
}
export type PricedVariant = Pick<Variant, keyof typeof PRICED_VARIANT>

const selectPricedVariants = prepared(db =>
  db
    .select(PRICED_VARIANT)
    .from(variants)
    .where(eq(variants.productId, placeholder('productId')))
    .orderBy(variants.position),
)

const selectName = prepared(db =>
  db
    .select({ name: products.name })
    .from(products)
    .where(eq(products.id, placeholder('id'))),
)

export function findProduct(db: Db, id: number): Product | undefined {
  return selectProduct(db).get({ id })
}

export function getProduct(db: Db, id: number): Product {
  const product = findProduct(db, id)
  if (!product) throw notFound('product_not_found')
  return product
}

export function variantsOf(db: Db, productId: number): Variant[] {
  return selectVariants(db).all({ productId })
}

export function pricedVariantsOf(db: Db, productId: number): PricedVariant[] {
  return selectPricedVariants(db).all({ productId })
}

export function nameOfProduct(db: Db, id: number): string {
  return selectName(db).get({ id })!.name
}

/** A variant's name with its product's, as in "Mug (Large / Blue)". */
export function fullVariantName(db: Db, variant: Variant): string {
  const productName = nameOfProduct(db, variant.productId)
  return fullName(productName, variantTitle(variant.options))
}
