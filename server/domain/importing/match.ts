import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { products, variants } from '#db/schema'
import { fold } from '#shared/text'
import { variantsOf } from '../catalog/listing'
import { productIdAt } from '../catalog/slugs'
import type { Incoming } from './formats/incoming'

const candidate = { id: products.id, sortName: products.sortName, sourceId: products.sourceId }
const real = sql`not ${products.demo}`

const bySource = prepared(db =>
  db
    .select(candidate)
    .from(products)
    .where(eq(products.sourceId, placeholder('sourceId'))),
)
const byName = prepared(db =>
  db
    .select(candidate)
    .from(products)
    .where(and(eq(products.sortName, placeholder('name')), real)),
)
const bySku = prepared(db =>
  db
    .selectDistinct(candidate)
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .where(and(sql`${variants.sku} = ${placeholder('sku')} collate nocase`, real)),
)

export const firstSku = (incoming: Incoming) =>
  incoming.variants.find(variant => variant.sku)?.sku ?? undefined

/** The shop's product that a file's product stands for: by handle, else the source's id, else SKU, else name. */
export function findMatch(
  db: Db,
  incoming: Incoming,
  sharedSkus: Set<string>,
  justCreated?: Set<number>,
) {
  const { handle, sourceId } = incoming
  if (handle) return productIdAt(db, handle)
  const known = sourceId && bySource(db).get({ sourceId })
  if (known) return known.id

  // A few columns of a WooCommerce export look like a plain sheet. Its ids are the same if the names agree.
  const name = incoming.name && fold(incoming.name)
  const fromWoo =
    sourceId?.startsWith('sheet:') &&
    bySource(db).get({ sourceId: sourceId.replace('sheet', 'woo') })
  if (fromWoo && (name ?? fromWoo.sortName) === fromWoo.sortName) return fromWoo.id

  // A product with another id from the same kind of source, or from another row of this file, is another product.
  const kind = sourceId?.split(':')[0]
  const free = (other: { id: number; sourceId: string | null }) =>
    !other.sourceId?.startsWith(`${kind}:`) && !justCreated?.has(other.id)
  const sku = firstSku(incoming)
  if (sku) {
    // SKUs need not be unique. Where one is not, the name has to agree as well.
    const holders = bySku(db).all({ sku }).filter(free)
    const match =
      holders.find(other => other.sortName === name) ??
      (holders.length === 1 && !sharedSkus.has(sku) ? holders[0] : undefined)
    if (match) return match.id
  }
  const namesakes = name ? byName(db).all({ name }).filter(free) : []
  return (
    namesakes.find(other =>
      variantsOf(db)
        .all(other)
        .every(variant => !variant.sku),
    ) ?? (sku ? undefined : namesakes[0])
  )?.id
}
