import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { products, reviews } from '#db/schema'
import { countRows } from '#platform/rows'
import { toSlug } from '#shared/texts/text'
import { findProductIdBySlug } from '../../catalog/slugs'
import { fingerprintOf, insertReview, type NewReview } from '../../reviews/store'
import { readSettings } from '../../settings/settings'
import { skipIfInvalid, type CellReader } from '../cells/reader'
import { headerKey } from '../file/header-key'
import type { Row } from '../file/types'
import { SKIPPED, type Change, type RecordFormat } from '../formats/format'
import { createProductFinder } from './order-products'
import { FIELDS, findDateOrder, readReview } from './review-rows'

// Reviews that were written elsewhere. Importing again leaves alone what staff have done with them.

const PRODUCT_FIELDS = ['own:handle', 'own:sku', 'own:product', 'own:postId'] as const
const SIGNS_OF_CATALOG = /price|preis|prix|precio|价格|description|stock|quantity/

/** A catalogue may have a column of ratings too. */
function recognises(keys: string[]) {
  const fields = keys.map(key => FIELDS.get(key))
  const hasWords = fields.includes('own:body') || fields.includes('own:date')
  return fields.includes('own:rating') && hasWords && !keys.some(key => SIGNS_OF_CATALOG.test(key))
}

function findByPostId(db: Db, postId: string) {
  const hasId = eq(products.sourceId, `woo:${postId}`)
  return db.select({ id: products.id }).from(products).where(hasId).get()?.id
}

/** By its handle, else by WooCommerce's id, else by its SKU or name. */
function createMatcher(db: Db, reader: CellReader) {
  const findSold = createProductFinder(db)

  return (row: Row) => {
    const [handle = '', sku = '', name = '', postId = ''] = PRODUCT_FIELDS.map(field =>
      reader.text(row, field),
    )
    const bySlug = findProductIdBySlug(db, toSlug(handle))
    return bySlug ?? findByPostId(db, postId) ?? findSold(sku, name).productId
  }
}

function warnOfNoProduct(reader: CellReader, row: Row) {
  const named = PRODUCT_FIELDS.find(field => reader.text(row, field))
  reader.warn(row, named, named ? 'review_unmatched' : 'review_without_product')
}

/** In WordPress's file, an answer to a review is a row of its own, and may be anybody's. */
function isComment(reader: CellReader, row: Row) {
  return Number(reader.text(row, 'own:parent')) > 0
}

/** Two people may both write "Lovely" under the name Sam. `turn` says which of those alike this is. */
function changeFor(db: Db, review: NewReview, turn: number): Change {
  const isAlike = eq(reviews.fingerprint, fingerprintOf(review))
  const isStored = () => countRows(db, reviews, isAlike) >= turn
  if (isStored()) return { action: 'unchanged' }

  function save() {
    if (!isStored()) insertReview(db, review)
  }
  return { action: 'create', save }
}

async function* readChanges(db: Db, reader: CellReader, source: AsyncIterable<Row>) {
  const rows: Row[] = []
  for await (const row of source) rows.push(row)

  const dates = { dateOrder: findDateOrder(reader, rows), timeZone: readSettings(db).timeZone }
  const findProductId = createMatcher(db, reader)
  const turns = new Map<string, number>()

  function readChange(row: Row) {
    if (isComment(reader, row)) {
      reader.warn(row, 'own:body', 'review_is_comment')
      return SKIPPED
    }

    const productId = findProductId(row)
    if (!productId) {
      warnOfNoProduct(reader, row)
      return SKIPPED
    }

    const review = { ...readReview(reader, row, dates), productId }
    const fingerprint = fingerprintOf(review)
    const turn = (turns.get(fingerprint) ?? 0) + 1
    turns.set(fingerprint, turn)
    return changeFor(db, review, turn)
  }

  for (const row of rows) yield skipIfInvalid(() => readChange(row)) ?? SKIPPED
}

export const reviewSheet: RecordFormat<'reviews'> = {
  name: 'reviews',
  kind: 'reviews',
  recognises,
  fieldsOf: headers => headers.map(header => FIELDS.get(headerKey(header))),
  needs: { 'own:rating': 'Rating' },
  readChanges,
}
