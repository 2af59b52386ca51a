import type { Db } from '#db/client'
import { ShopError } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import type { ActionCounts, FileKind, StockMeaning } from '#shared/importing'
import { logActivity, type Actor } from '../activity/log'
import { applyProducts } from './apply-products'
import type { ReadOptions } from './create-reader'
import { openTable, type Column, type OpenTable } from './file/table'
import type { RecordFormat } from './formats/format'
import { findFormatByName, type FileFormat } from './formats/list'
import type { Notice } from './notices'
import { planProducts, type Step, type Totals } from './plan-products'
import { applyRecords, COUNT_OF_ACTION, noCounts, planRecords } from './plan-records'
import { readCatalog } from './read-catalog'
import { readStockReading, rememberFile, shownMeaning, type StockReading } from './stock/reading'

export interface PlanOptions extends ReadOptions {
  /** For an editor, to whom the rest of a shop is closed. */
  productsOnly?: boolean
}

export interface ApplyOptions {
  actor: Actor
  fileName: string
  copyImages?: boolean
  /** The `position` that an interrupted run had reached. */
  resumeAfter?: number
  /** Called inside each batch's transaction, with how much is written, and how far into the file. */
  onProgress?: (done: number, total: number, position: number) => void
}

/** The part of a plan that depends on what the file holds. */
interface Work {
  /** Whether the columns are understood. If not, nothing is imported. */
  identified: boolean
  counts: ActionCounts
  /** Only products have these two. */
  steps: Step[]
  totals?: Totals
  apply: (options: ApplyOptions) => Promise<void>
}

/** What importing a file would do. */
export interface Plan extends Work {
  format: FileFormat
  kind: FileKind
  columns: Column[]
  notices: Notice[]
  reading: StockReading
  /** Undefined for a file without stock figures. */
  stockMeaning?: StockMeaning
}

interface OpenFile {
  path: string
  table: OpenTable
  notices: Notice[]
  options: PlanOptions
  reading: StockReading
}

const OPEN_TO_EDITORS: FileKind[] = ['products', 'inventory']

async function workOnProducts(db: Db, file: OpenFile): Promise<Work> {
  const { table, notices, options, reading } = file
  const catalog = await readCatalog(db, table, notices, options)
  const plan = planProducts(db, catalog, reading)

  const counts = noCounts()
  for (const { action } of plan.steps) counts[COUNT_OF_ACTION[action]]++

  const { steps, totals } = plan
  return {
    identified: catalog.identified,
    counts,
    steps,
    totals,
    apply: applyOptions => applyProducts(db, plan, applyOptions),
  }
}

async function workOnRecords(
  db: Db,
  format: RecordFormat<string>,
  { path, table, notices, options, reading }: OpenFile,
): Promise<Work> {
  const fields = new Set<string>(table.columnsByField.keys())
  const lacking = Object.entries(format.needs).filter(([field]) => !fields.has(field))
  for (const [, column] of lacking) notices.push({ level: 'error', code: 'column_missing', column })
  if (lacking.length > 0)
    return { identified: false, counts: noCounts(), steps: [], apply: async () => {} }

  const file = { path, format, options, reading }
  const plan = await planRecords(db, file, table, notices)
  return {
    identified: true,
    counts: plan.counts,
    steps: [],
    apply: applyOptions => applyRecords(db, file, plan, applyOptions),
  }
}

/** Tells what a file is, checks all of it, and works out what importing it would do. It changes nothing. */
export async function planImport(db: Db, path: string, options: PlanOptions = {}): Promise<Plan> {
  const notices: Notice[] = []
  const table = await openTable(path, options, notices)
  const format = findFormatByName(table.format)

  const kind = format?.kind ?? 'products'
  if (options.productsOnly && !OPEN_TO_EDITORS.includes(kind)) {
    throw new ShopError('forbidden', 'import_needs_admin')
  }

  const reading = await readStockReading(db, path, table, options)
  const file = { path, table, notices, options, reading }
  const holdsRecords = format !== undefined && format.kind !== 'products'
  const work = holdsRecords ? await workOnRecords(db, format, file) : await workOnProducts(db, file)

  // What is about the whole file has no row, and comes first.
  notices.sort((a, b) => (a.row ?? 0) - (b.row ?? 0))
  const stockMeaning = shownMeaning(table, reading)
  const { columns } = table
  return { ...work, format: table.format, kind, columns, notices, reading, stockMeaning }
}

/** Whether the plan must not be applied. */
export function isRefused(plan: Plan, { skipInvalid }: { skipInvalid?: boolean }): boolean {
  // A file whose columns are not understood has no valid rows to go on with.
  if (!plan.identified) return true
  return !skipInvalid && plan.notices.some(notice => notice.level === 'error')
}

export async function applyImport(db: Db, plan: Plan, options: ApplyOptions): Promise<void> {
  const { counts } = plan
  const hasChanges = counts.created + counts.updated > 0

  if ((hasChanges || options.copyImages) && !options.resumeAfter) {
    const details = Object.entries(counts).map(([action, count]) => `${action}: ${count}`)
    await writeWhenFree(db, () => {
      logActivity(db, options.actor, 'imported', { kind: 'file', label: options.fileName }, details)
    })
  }

  await plan.apply(options)
  await writeWhenFree(db, () => rememberFile(db, plan.reading))
}
