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
