import { setTimeout as sleep } from 'node:timers/promises'
import { write, type Db } from '#db/client'
import { ensureCategory } from '../catalog/categories'
import { createProduct, readProduct, replaceProduct } from '../catalog/products'
import type { Incoming } from './formats/incoming'
import { findMatch } from './match'
import { merge } from './merge'
import type { Plan } from './plan'

// The write lock is held for this long and then left free for as long, so that a checkout never waits much.
const BATCH_MS = 15

interface Options {
  actor?: string
  /** Called inside each batch's transaction, with the number of products written so far. */
  onProgress?: (done: number, total: number) => void
}

/** Writes a plan in short batches. Each product is whole or absent, so importing again finishes an interrupted run. */
export async function applyImport(db: Db, plan: Plan, { actor, onProgress }: Options = {}) {
  const queue = plan.steps.flatMap(step => step.incoming ?? [])
  const cause = { reason: 'imported', actor } as const
  const created = new Set<number>()

  // Matched and merged again under the lock: the shop may have changed since the plan was made.
  function save(incoming: Incoming) {
    const match = findMatch(db, incoming, plan.sharedSkus, created)
    const stored = match ? readProduct(db, match) : undefined
    const { draft, changed } = merge(incoming, stored, incoming.categories?.map(path => ensureCategory(db, path)), () => {})
    if (stored && changed) replaceProduct(db, stored.id, draft, cause)
    if (!stored && draft.name) created.add(createProduct(db, draft, cause))
  }

  for (let done = 0; done < queue.length;) {
    write(db, () => {
      const until = performance.now() + BATCH_MS
      do save(queue[done++]!)
      while (done < queue.length && performance.now() < until)
      onProgress?.(done, queue.length)
    })
    await sleep(BATCH_MS)
  }
}
