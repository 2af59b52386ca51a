import { PRODUCT_STATUSES } from '#shared/catalog/products'
import { fold } from '#shared/texts/text'
import { parseFlag } from '../cells/flags'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import type { IncomingProduct } from '../formats/incoming'

// Whether a product goes on sale. A word that is not understood keeps it off, with a warning.

type Status = IncomingProduct['status']

const OTHER_WORDS_FOR_ACTIVE = ['published', 'publish']
const WORDS_FOR_VISIBLE = ['', 'visible', 'catalog', 'public', 'shown', 'active', 'published']
const WORDS_FOR_HIDDEN = ['hidden', 'search', 'private', 'draft', 'invisible']
const DOWNLOAD_TYPE = /download|digital/i
const GIFT_CARD_TYPE = /gift ?_?card/i

function isKnownStatus(word: string): boolean {
  if (PRODUCT_STATUSES.some(status => status === word)) return true
  return OTHER_WORDS_FOR_ACTIVE.includes(word) || parseFlag(word) === true
}

/** From the column for a status alone. */
export function readStatusWord(reader: CellReader, row: Row): Status {
  const word = reader.text(row, 'status')?.toLowerCase()
  if (word === undefined) return undefined

  if (word && !isKnownStatus(word)) {
    reader.warn(row, 'status', 'status_unknown')
    return 'draft'
  }
  return word === 'archived' || word === 'draft' ? word : 'active'
}

export function isHidden(reader: CellReader, row: Row): boolean {
  const word = fold(reader.text(row, 'visibility') ?? '')
  if (WORDS_FOR_VISIBLE.includes(word) || parseFlag(word) === true) return false

  const isKnown = WORDS_FOR_HIDDEN.includes(word) || parseFlag(word) === false
  if (!isKnown) reader.warn(row, 'visibility', 'status_unknown')
  return true
}

function findRowOfType(reader: CellReader, rows: Row[], type: RegExp) {
  return rows.find(row => type.test(reader.text(row, 'productType') ?? ''))
}

/** It waits as a draft until it has a file. */
export function hasDownloadType(reader: CellReader, rows: Row[]): boolean {
  return findRowOfType(reader, rows, DOWNLOAD_TYPE) !== undefined
}

/** A gift card's worth may not be its price. */
export function hasGiftCardType(reader: CellReader, rows: Row[]): boolean {
  const row = findRowOfType(reader, rows, GIFT_CARD_TYPE)
  if (row) reader.warn(row, 'productType', 'type_draft')
  return row !== undefined
}
