import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { products, variants } from '#db/schema'
import { toSortKey } from '#shared/texts/text'
import { variantsOf } from '../../catalog/queries'
import { findProductIdBySlug } from '../../catalog/slugs'
import { SCIENTIFIC_NUMBER } from '../fields/common'
import type { IncomingProduct } from '../formats/incoming'
import { barcodeKeyOf } from './match-variants'

type Candidate = Pick<typeof products.$inferSelect, 'id' | 'sortName' | 'sourceId'>

/** What a product without a handle is looked up by. */
interface Lookup {
  sourceId: string | undefined
  sku: string | undefined
  barcode: string | undefined
  /** The name without case or accents, as the products table keeps it. */
  sortName: string | undefined
  /** The products that earlier rows of this file have made. */
  createdIds: Set<number> | undefined
}

const CANDIDATE = { id: products.id, sortName: products.sortName, sourceId: products.sourceId }
const IS_NOT_DEMO = sql`not ${products.demo}`

const LONGEST_BARCODE = 14

/** A whole catalogue may share one name or one SKU. Each row looks at only so many products. */
const MAX_CANDIDATES = 50

const productBySourceId = prepared(db =>
  db
    .select(CANDIDATE)
    .from(products)
    .where(eq(products.sourceId, placeholder('sourceId'))),
)

const productsByName = prepared(db => {
  const hasName = eq(products.sortName, placeholder('sortName'))
  return db.select(CANDIDATE).from(products).where(and(hasName, IS_NOT_DEMO)).limit(MAX_CANDIDATES)
})

const productsBySku = prepared(db => {
  const hasSku = sql`${variants.sku} = ${placeholder('sku')} collate nocase`
  return db
    .selectDistinct(CANDIDATE)
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .where(and(hasSku, IS_NOT_DEMO))
    .limit(MAX_CANDIDATES)
})

const productsByBarcode = prepared(db => {
  const hasBarcode = sql`${variants.barcode} in (select value from json_each(${placeholder('spellings')}))`
  return db
    .selectDistinct(CANDIDATE)
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .where(and(hasBarcode, IS_NOT_DEMO))
    .limit(MAX_CANDIDATES)
})

/** A barcode is the same with any number of leading zeros, up to the 14 digits of the longest kind. */
export function spellingsOf(barcode: string): string[] {
  const spellings = [barcode]
  for (let length = barcode.length + 1; length <= LONGEST_BARCODE; length++) {
    spellings.push(barcode.padStart(length, '0'))
  }
  return spellings
}

export function firstBarcode(incoming: IncomingProduct): string | undefined {
  return incoming.variants.map(barcodeKeyOf).find(Boolean)
}

export function firstSku(incoming: IncomingProduct): string | undefined {
  return incoming.variants.find(variant => variant.sku)?.sku ?? undefined
}

/** The SKUs and barcodes that cannot identify a product alone, because several in the file have them. */
export function repeatedCodes(incomingProducts: IncomingProduct[]): Set<string> {
  const seen = new Set<string>()
  const repeated = new Set<string>()
  for (const product of incomingProducts) {
    if (product.handle) continue

    for (const code of new Set([firstSku(product), firstBarcode(product)])) {
      if (!code) continue
      if (seen.has(code)) repeated.add(code)
      seen.add(code)
    }
  }
  return repeated
}

/**
 * A product from another row of this file, or with another id from the same kind of source, is
 * another product.
 */
function couldBeSame(candidate: Candidate, { sourceId, createdIds }: Lookup): boolean {
  if (createdIds?.has(candidate.id)) return false
  if (!sourceId || !candidate.sourceId) return true

  const [sourceKind] = sourceId.split(':')
  return !candidate.sourceId.startsWith(`${sourceKind}:`)
}

function matchBySourceId(db: Db, { sourceId, sortName }: Lookup): Candidate | undefined {
  if (!sourceId) return undefined

  const match = productBySourceId(db).get({ sourceId })
  if (match || !sourceId.startsWith('sheet:')) return match

  // A few columns of a WooCommerce export look like a plain sheet. Its ids are the same if the
  // names agree.
  const wooMatch = productBySourceId(db).get({ sourceId: sourceId.replace('sheet', 'woo') })
  const namesAgree = sortName === undefined || sortName === wooMatch?.sortName
  return namesAgree ? wooMatch : undefined
}

function candidatesByName(db: Db, lookup: Lookup): Candidate[] {
  const { sortName } = lookup
  if (!sortName) return []
  const withName = productsByName(db).all({ sortName })
  return withName.filter(candidate => couldBeSame(candidate, lookup))
}

function hasSku(db: Db, { id }: Candidate, sku: string): boolean {
  const storedVariants = variantsOf(db, id)
  return storedVariants.some(variant => variant.sku?.toLowerCase() === sku.toLowerCase())
}

function matchBySku(db: Db, lookup: Lookup, sharedCodes: Set<string>): Candidate | undefined {
  const { sku } = lookup
  if (!sku) return undefined

  const withSku = productsBySku(db).all({ sku })
  if (withSku.length === 0) return undefined

  const candidates = withSku.filter(candidate => couldBeSame(candidate, lookup))
  // A SKU that a spreadsheet has rounded may stand for many.
  const isShared =
    SCIENTIFIC_NUMBER.test(sku) || sharedCodes.has(sku) || withSku.length === MAX_CANDIDATES
  if (candidates.length === 1 && !isShared) return candidates[0]

  // SKUs need not be unique. Where one is not, the name has to agree as well.
  return candidatesByName(db, lookup).find(candidate => hasSku(db, candidate, sku))
}

function hasBarcode(db: Db, { id }: Candidate, barcode: string): boolean {
  return variantsOf(db, id).some(variant => barcodeKeyOf(variant) === barcode)
}

function matchByBarcode(db: Db, lookup: Lookup, sharedCodes: Set<string>): Candidate | undefined {
  const { barcode } = lookup
  if (!barcode) return undefined

  const spellings = JSON.stringify(spellingsOf(barcode))
  const withBarcode = productsByBarcode(db).all({ spellings })
  const candidates = withBarcode.filter(candidate => couldBeSame(candidate, lookup))
  if (candidates.length === 0) return undefined
  if (candidates.length === 1 && !sharedCodes.has(barcode)) return candidates[0]

  // Where several have one barcode, the name has to agree as well, and no SKU say otherwise.
  const withName = candidatesByName(db, lookup).filter(named => hasBarcode(db, named, barcode))
  return withName.find(candidate => !lookup.sku || hasNoSku(db, candidate))
}

/** Two products with one name and different barcodes are different products. */
function hasOtherBarcode(db: Db, { id }: Candidate, { barcode }: Lookup): boolean {
  if (!barcode) return false
  const stored = variantsOf(db, id).flatMap(variant => barcodeKeyOf(variant) ?? [])
  return stored.length > 0 && !stored.includes(barcode)
}

function hasNoSku(db: Db, { id }: Candidate): boolean {
  const storedVariants = variantsOf(db, id)
  return storedVariants.every(variant => !variant.sku)
}

function matchByName(db: Db, lookup: Lookup): Candidate | undefined {
  const withName = candidatesByName(db, lookup)
  const candidates = withName.filter(candidate => !hasOtherBarcode(db, candidate, lookup))
  const withoutSku = candidates.find(candidate => hasNoSku(db, candidate))
  if (withoutSku) return withoutSku

  // Two products with one name and different SKUs are different products.
  return lookup.sku ? undefined : candidates[0]
}

/**
 * The id of the shop's product that a file's product stands for: by handle, else the source's id,
 * else SKU, else barcode, else name.
 */
export function findMatch(
  db: Db,
  incoming: IncomingProduct,
  sharedCodes: Set<string>,
  createdIds?: Set<number>,
): number | undefined {
  if (incoming.handle) return findProductIdBySlug(db, incoming.handle)

  const lookup: Lookup = {
    sourceId: incoming.sourceId,
    sku: firstSku(incoming),
    barcode: firstBarcode(incoming),
    sortName: incoming.name && toSortKey(incoming.name),
    createdIds,
  }
  const match =
    matchBySourceId(db, lookup) ??
    matchBySku(db, lookup, sharedCodes) ??
    matchByBarcode(db, lookup, sharedCodes) ??
    matchByName(db, lookup)
  return match?.id
}
