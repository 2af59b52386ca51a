import type { Db } from '#db/client'
import type { Field, FileKind } from '#shared/importing'
import type { Actor } from '../../activity/log'
import type { CellReader } from '../cells/reader'
import type { FileFormat, Row } from '../file/types'
import type { StockReading } from '../stock/reading'
import type { RowGroup } from './row-groups'

/** A format that its header gives away. */
interface SignedFormat<Name extends FileFormat> {
  name: Name
  /** `keys` are the headers without case, accents, spaces or punctuation. */
  recognises: (keys: string[], headers: string[]) => boolean
  /** Each column's meaning. One that has none is named in a warning. */
  fieldsOf: (headers: string[]) => (Field | undefined)[]
}

export interface ProductFormat<Name extends FileFormat> extends SignedFormat<Name> {
  kind: 'products'
  /** The meanings that its rows have no room for. Giving a column one of them is an error. */
  cannotRead: Field[]
  groupRows: (reader: CellReader, rows: Row[]) => RowGroup[]
}

/** What importing would do with one order, customer, rate and so on. */
export interface Change {
  action: 'create' | 'update' | 'unchanged' | 'skip'
  /** Called inside a transaction, perhaps some time later. */
  save?: (actor: Actor) => void
  /** Of all changes, the one with the highest is saved first. */
  urgency?: number
}

/** Anything but products. Such a file is gone through once to check it, and once to save it. */
export interface RecordFormat<Name extends FileFormat> extends SignedFormat<Name> {
  kind: Exclude<FileKind, 'products'>
  /** Without these columns, nothing is imported. */
  needs: Partial<Record<Field, string>>
  readChanges: (
    db: Db,
    reader: CellReader,
    rows: AsyncIterable<Row>,
    reading: StockReading,
  ) => AsyncIterable<Change>
}

export const SKIPPED: Change = { action: 'skip' }
