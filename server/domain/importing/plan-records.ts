import type { Db } from '#db/client'
import { writeInBatches } from '#platform/locks'
import type { ActionCounts } from '#shared/importing'
import { createReader, type ReadOptions } from './create-reader'
import { openTable } from './file/table'
import type { FileFormat, OpenTable } from './file/types'
import type { Change, RecordFormat } from './formats/format'
import type { ImportIssue } from './issues'
import type { ApplyOptions } from './apply-options'
import type { StockReading } from './stock/reading'

// Orders, customers and the like. No plan of them is kept, so a file of any length fits in memory.

interface RecordFile {
  path: string
  format: RecordFormat<FileFormat>
  options: ReadOptions
  reading: StockReading
}

interface RecordPlan {
  counts: ActionCounts
  mostUrgent?: Change
}

const CHANGES_IN_MEMORY = 500

export const COUNT_OF_ACTION = {
  create: 'created',
  update: 'updated',
  unchanged: 'unchanged',
  skip: 'skipped',
} as const

export function noCounts(): ActionCounts {
  return { created: 0, updated: 0, unchanged: 0, skipped: 0 }
}

function readChanges(db: Db, file: RecordFile, table: OpenTable, issues: ImportIssue[]) {
  const reader = createReader(db, table, issues, file.options)
  return file.format.readChanges(db, reader, table.rows, file.reading)
}

/** Checks every row, and changes nothing. */
export async function planRecords(
  db: Db,
  file: RecordFile,
  table: OpenTable,
  issues: ImportIssue[],
): Promise<RecordPlan> {
  const plan: RecordPlan = { counts: noCounts() }

  for await (const change of readChanges(db, file, table, issues)) {
    plan.counts[COUNT_OF_ACTION[change.action]]++
    if ((change.urgency ?? 0) > (plan.mostUrgent?.urgency ?? 0)) plan.mostUrgent = change
  }
  return plan
}

/** Reads the file again, and saves it in short batches. Importing again finishes an interrupted run. */
export async function applyRecords(
  db: Db,
  file: RecordFile,
  { counts, mostUrgent }: RecordPlan,
  { actor, onProgress, resumeAfter = 0 }: ApplyOptions,
): Promise<void> {
  const total = counts.created + counts.updated
  const waiting: { change: Change; position: number }[] = []
  let done = 0
  let reached = resumeAfter

  function saveWaiting() {
    return writeInBatches(db, hasTime => {
      while (waiting.length > 0 && hasTime()) {
        const { change, position } = waiting.shift()!
        change.save?.(actor)
        done++
        reached = position
      }
      onProgress?.(Math.min(done, total), total, reached)
      return waiting.length > 0
    })
  }

  if (mostUrgent) {
    waiting.push({ change: mostUrgent, position: resumeAfter })
    await saveWaiting()
  }

  // The plan has told of these already.
  const issues: ImportIssue[] = []
  const table = await openTable(file.path, file.options, issues)

  let position = 0
  for await (const change of readChanges(db, file, table, issues)) {
    position++
    if (change.save && position > resumeAfter) waiting.push({ change, position })
    if (waiting.length >= CHANGES_IN_MEMORY) await saveWaiting()
  }
  await saveWaiting()
}
