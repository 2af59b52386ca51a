import type { Field } from '#shared/importing'
import type { LooseFormat } from './column-names'
import type { DetectedEncoding } from './encoding'

/** A spreadsheet's number stays a number, so that nobody has to wonder about its decimal mark. */
export type Cell = string | number

export interface FileRecord {
  /** As a spreadsheet would number its row. */
  number: number
  cells: Cell[]
  /** A workbook's cell that lies far from its table. */
  strayCell?: Cell
}

export interface RecordFile {
  /** From the top of the file. Empty rows may be left out. */
  records: AsyncIterable<FileRecord>
  headerNumber: number
  /** For a CSV file whose encoding was not chosen. */
  detected?: DetectedEncoding
  /** The names of a workbook's sheets that are not read. */
  otherSheets: string[]
}

export type FileFormat =
  | LooseFormat
  | 'squarespace'
  | 'wix'
  | 'etsy'
  | 'shopify-orders'
  | 'shopify-customers'
  | 'shopify-inventory'
  | 'shopify-redirects'
  | 'gift-cards'
  | 'reviews'
  | 'woocommerce-taxes'

export interface Row {
  /** As a spreadsheet would number it. */
  number: number
  /** Only of the columns that are read, to save memory. */
  cells: Cell[]
}

/** A column as the merchant sees it in the preview. */
export interface Column {
  header: string
  field: Field | 'ignore'
  /** Its first value. */
  sample: string
  /** It is not understood, and the import waits until the merchant says what it is. */
  isUnsure?: boolean
}

interface ReadColumn {
  header: string
  /** Its place in `Row.cells`. */
  cellIndex: number
}

export interface TableHead {
  format: FileFormat
  columns: Column[]
  columnsByField: Map<Field, ReadColumn>
}

/** A file whose header has been read. Its rows can be gone through once. */
export interface OpenTable extends TableHead {
  rows: AsyncIterable<Row>
}
