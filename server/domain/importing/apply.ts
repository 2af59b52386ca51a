import { setTimeout as sleep } from 'node:timers/promises'
import { write, type Db } from '#db/client'
import { logActivity, type Actor } from '../activity/log'
import { ensureCategory } from '../catalog/categories'
import { createProduct, readProduct, replaceProduct } from '../catalog/products'
import { indexingOnce } from '../catalog/search'
import type { Incoming } from './formats/incoming'
import { findMatch } from './match'
import { merge } from './merge'
import { queuePictures } from './pictures/queue'
import { tally, type Plan } from './plan'

// The write lock is held for a batch and then left free. A checkout that waits for it looks again every 25 ms or
// sooner, so it always gets in at the first pause.
const BATCH_MS = 35
const PAUSE_MS = 26

interface Options {
  actor: Actor
  fileName: string
  copyImages?: boolean
  /** Called inside each batch's transaction, with the number of products written so far. */
  onProgress?: (done: number, total: number) => void
}

/** Writes a plan in short batches. Each product is whole or absent, so importing again finishes an interrupted run. */
export async function applyImport(
  db: Db,
  plan: Plan,
  { actor, fileName, copyImages, onProgress }: Options,
) {
  const queue = plan.steps.filter(
    step => step.incoming || (copyImages && step.action === 'unchanged'),
  )
  const cause = { reason: 'imported', actor: actor.name } as const
  const created = new Set<number>()

  // Matched and merged again under the lock: the shop may have changed since the plan was made.
  function save(incoming: Incoming) {
    const match = findMatch(db, incoming, plan.sharedSkus, created)
    const stored = match ? readProduct(db, match) : undefined
    const { draft, changed } = merge(
      incoming,
      stored,
      incoming.categories?.map(path => ensureCategory(db, path)),
      () => {},
    )
    if (stored) return changed ? replaceProduct(db, stored.id, draft, cause) : stored.id
    // A row without a name was about a product that has been deleted meanwhile.
    if (!draft.name) return undefined
    const id = createProduct(db, draft, cause)
    created.add(id)
    return id
  }

  for (let done = 0; done < queue.length;) {
    write(db, () =>
      indexingOnce(db, () => {
        if (!done)
          logActivity(
            db,
            actor,
            'imported',
            { kind: 'file', label: fileName },
            Object.entries(tally(plan)).map(count => count.join(': ')),
          )
        for (
          const until = performance.now() + BATCH_MS;
          done < queue.length && performance.now() < until;
        ) {
          const step = queue[done++]!
          const id = step.incoming ? save(step.incoming) : step.id
          if (id && copyImages) queuePictures(db, id)
          step.incoming = undefined
        }
        onProgress?.(done, queue.length)
      }),
    )
    await sleep(PAUSE_MS)
  }
}
