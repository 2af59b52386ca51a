import type { Db } from '#db/client'
import { ShopError } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import { makeDue } from '#platform/schedule'
import type { ActionCounts, FileKind, StockMeaning } from '#shared/importing'
import { logActivity } from '../activity/log'
import { COMPACTION_JOB } from '../catalog/search/full-text'
import type { ApplyOptions } from './apply-options'
import { applyProducts } from './products/apply'
import type { ReadOptions } from './create-reader'
import { openTable } from './file/table'
import type { Column, FileFormat, OpenTable } from './file/types'
import type { RecordFormat } from './formats/format'
import { findFormatByName } from './formats/list'
import type { ImportIssue } from './issues'
import { planProducts, type Step, type Totals } from './products/plan'
import { applyRecords, COUNT_OF_ACTION, noCounts, planRecords } from './plan-records'
import { readCatalog } from './products/read-catalog'
import { readStockReading, rememberFile, shownMeaning, type StockReading } from './stock/reading'

export interface PlanOptions extends ReadOptions {
  /** For an editor, to whom the rest of a shop is closed. */
  productsOnly?: boolean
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
  issues: ImportIssue[]
  reading: StockReading
  /** Undefined for a file without stock figures. */
  stockMeaning?: StockMeaning
}

interface OpenFile {
  path: string
  table: OpenTable
  issues: ImportIssue[]
  options: PlanOptions
  reading: StockReading
}

const OPEN_TO_EDITORS: FileKind[] = ['products', 'inventory']

async function workOnProducts(db: Db, file: OpenFile): Promise<Work> {
  const { table, issues, options, reading } = file
  const catalog = await readCatalog(db, table, issues, options)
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
  format: RecordFormat<FileFormat>,
  { path, table, issues, options, reading }: OpenFile,
): Promise<Work> {
  const fields = new Set<string>(table.columnsByField.keys())
  const lacking = Object.entries(format.needs).filter(([field]) => !fields.has(field))
  for (const [, column] of lacking) issues.push({ level: 'error', code: 'column_missing', column })
  if (lacking.length > 0)
    return { identified: false, counts: noCounts(), steps: [], apply: async () => {} }

  const file = { path, format, options, reading }
  const plan = await planRecords(db, file, table, issues)
  return {
    identified: true,
    counts: plan.counts,
    steps: [],
    apply: applyOptions => applyRecords(db, file, plan, applyOptions),
  }
}

/** Tells what a file is, checks all of it, and works out what importing it would do. It changes nothing. */
export async function planImport(db: Db, path: string, options: PlanOptions = {}): Promise<Plan> {
  const issues: ImportIssue[] = []
  const table = await openTable(path, options, issues)
  const format = findFormatByName(table.format)

  const kind = format?.kind ?? 'products'
  if (options.productsOnly && !OPEN_TO_EDITORS.includes(kind)) {
    throw new ShopError('forbidden', 'import_needs_admin')
  }

  const reading = await readStockReading(db, path, table, options)
  const file = { path, table, issues, options, reading }
  const holdsRecords = format !== undefined && format.kind !== 'products'
  const work = holdsRecords ? await workOnRecords(db, format, file) : await workOnProducts(db, file)

  // What is about the whole file has no row, and comes first.
  issues.sort((a, b) => (a.row ?? 0) - (b.row ?? 0))
  const stockMeaning = shownMeaning(table, reading)
  const { columns } = table
  return { ...work, format: table.format, kind, columns, issues, reading, stockMeaning }
}

/** Whether the plan must not be applied. */
export function isRefused(plan: Plan, { skipInvalid }: { skipInvalid?: boolean }): boolean {
  // A file whose columns are not understood has no valid rows to go on with.
  if (!plan.identified) return true
  return !skipInvalid && plan.issues.some(issue => issue.level === 'error')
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
  await writeWhenFree(db, () => {
    rememberFile(db, plan.reading)
    if (hasChanges && plan.kind === 'products') makeDue(db, COMPACTION_JOB)
  })
}
