import type { Row } from '../file/types'
import type { IncomingProduct } from './incoming'

/** The rows of one product. Reading them is put off, so that a large file can be read in turns. */
export interface RowGroup {
  /** The first is the product's own, or else the first in the file. */
  rows: Row[]
  /** Gives undefined for rows that are no product. */
  readProduct: () => IncomingProduct | undefined
}

/** Like `Map.groupBy`, which Node 20 lacks. */
export function groupRows<Key>(rows: Row[], keyOf: (row: Row) => Key): Map<Key, Row[]> {
  const groups = new Map<Key, Row[]>()
  for (const row of rows) {
    const key = keyOf(row)
    const group = groups.get(key)
    if (group) group.push(row)
    else groups.set(key, [row])
  }
  return groups
}

export function toRowGroups(
  groups: Iterable<Row[]>,
  readProduct: (rows: Row[]) => IncomingProduct | undefined,
): RowGroup[] {
  return Array.from(groups, rows => ({ rows, readProduct: () => readProduct(rows) }))
}
