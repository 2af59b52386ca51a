import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { variants } from '#db/schema'
import { writeInBatches } from '#platform/locks'
import { ensureCategory } from '../../catalog/categories'
import { createProduct, readProduct, replaceProduct } from '../../catalog/products'
import { compactSearchIndex, withBatchedIndexing } from '../../catalog/search/full-text'
import type { IncomingProduct } from '../formats/incoming'
import { findMatch } from './match'
import { figuresByVariant, mergeProduct, type MergedProduct, type StoredProduct } from './merge'
import { queuePictures } from '../pictures/queue'
import type { ApplyOptions } from '../apply-options'
import type { ProductPlan, Step } from './plan'
import { rememberFigure } from '../stock/figures'

/** After fewer, the hourly clean-up is soon enough for the search index. */
const MANY_UPDATES = 1000

/** An import that is under way. */
interface Run extends ApplyOptions {
  plan: ProductPlan
  /** The plan's steps that have something to do. */
  steps: Step[]
  done: number
  createdIds: Set<number>
}

const selectVariantKeys = prepared(db =>
  db
    .select({ id: variants.id, options: variants.options })
    .from(variants)
    .where(eq(variants.productId, placeholder('productId'))),
)

function ensureCategories(db: Db, paths: string[][]): number[] {
  const ids: number[] = []
  for (const path of paths) {
    const id = ensureCategory(db, path)
    ids.push(id)
  }
  return ids
}

function store(db: Db, run: Run, stored: StoredProduct | undefined, merged: MergedProduct) {
  const { draft, changed } = merged
  const cause = { reason: 'imported', actor: run.actor.name } as const
  if (stored) {
    if (changed) replaceProduct(db, stored, draft, cause)
    return stored.id
  }

  // A row without a name was about a product that has been deleted meanwhile.
  if (!draft.name) return undefined

  const id = createProduct(db, draft, cause)
  run.createdIds.add(id)
  return id
}

/** Matches and merges again under the lock: the shop may have changed since the plan was made. */
function saveProduct(db: Db, run: Run, incoming: IncomingProduct): number | undefined {
  const { sharedCodes, reading } = run.plan
  const matchId = findMatch(db, incoming, sharedCodes, run.createdIds)
  const stored = matchId ? readProduct(db, matchId) : undefined

  let categoryIds: number[] | undefined
  if (incoming.categories) categoryIds = ensureCategories(db, incoming.categories)

  const merged = mergeProduct(incoming, stored, categoryIds, { db, reading, issues: [] })
  const id = store(db, run, stored, merged)
  if (!id) return undefined

  const savedVariants = selectVariantKeys(db).all({ productId: id })
  for (const { variantId, figure } of figuresByVariant(savedVariants, merged.figures)) {
    rememberFigure(db, reading, variantId, figure)
  }
  return id
}

function applyStep(db: Db, run: Run, step: Step): void {
  let productId = step.id
  if (step.incoming) productId = saveProduct(db, run, step.incoming)
  if (productId && run.copyImages) queuePictures(db, productId)

  // Frees its memory while the rest of a large catalogue is written.
  step.incoming = undefined
}

function applyBatch(db: Db, run: Run, hasTime: () => boolean): void {
  while (run.done < run.steps.length && hasTime()) {
    applyStep(db, run, run.steps[run.done]!)
    run.done++
  }

  const lastRow = run.steps[run.done - 1]!.row
  run.onProgress?.(run.done, run.steps.length, lastRow)
}

/**
 * Writes a plan in short batches. Each product is whole or absent, so importing again finishes an
 * interrupted run.
 */
export async function applyProducts(
  db: Db,
  plan: ProductPlan,
  options: ApplyOptions,
): Promise<void> {
  // An unchanged product may still have pictures to copy.
  const steps = plan.steps
    .filter(step => step.row > (options.resumeAfter ?? 0))
    .filter(step => step.incoming || (options.copyImages && step.action === 'unchanged'))
  const run: Run = { ...options, plan, steps, done: 0, createdIds: new Set() }

  if (steps.length === 0) return

  await writeInBatches(db, hasTime => {
    withBatchedIndexing(db, () => {
      applyBatch(db, run, hasTime)
    })
    return run.done < steps.length
  })

  const updates = steps.filter(step => step.action === 'update')
  if (updates.length > MANY_UPDATES) await compactSearchIndex(db)
}
