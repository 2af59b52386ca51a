import pLimit from 'p-limit'
import { HOUR, MINUTE } from '#platform/time'
import { askWorker } from '#platform/worker'
import { LIMITS } from '#shared/limits'
import type { ProductInput } from '#shared/schemas/products'
import type { TaskName, Tasks } from '../worker/tasks'

/** Nobody waits for these, or not for long. */
const LONG_TASKS: TaskName[] = ['applyUpload', 'backUp', 'backUpToStore', 'deleteUnusedUploads']

// Up to these sizes, a save takes less time than a worker takes to start.
const SHORT_HTML_LENGTH = 30_000
const FEW_VARIANTS = 200

/** However many requests come, their workers' memory stays bounded. */
const inTurn = pLimit(2)

async function runElsewhere(name: TaskName, args: unknown[]) {
  if (import.meta.dev) {
    // Nothing is built under `npm run dev`, so the task runs here.
    const { runTask } = await import('../worker/tasks')
    return runTask(useShop(), name, args)
  }

  // `pinecart serve` knows where the package is installed.
  const script = process.env.PINECART_WORKER_SCRIPT!
  const isLong = LONG_TASKS.includes(name)
  const limits = { time: isLong ? 6 * HOUR : 3 * MINUTE, heapBytes: LIMITS.workerBytes }
  const run = () => askWorker(script, { name, args }, limits)
  return isLong ? run() : inTurn(run)
}

/**
 * Does work that would hold up everybody else in a process of its own, with limits on time and
 * memory. server/worker/tasks.ts has the tasks.
 */
export function runInWorker<Name extends TaskName>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  // No type survives the way between two processes, but both sides use the same `Tasks`.
  return runElsewhere(name, args) as Promise<Awaited<ReturnType<Tasks[Name]>>>
}

export function isLongHtml(html: string): boolean {
  return html.length > SHORT_HTML_LENGTH
}

export function isLargeProduct({ descriptionHtml, variants }: ProductInput): boolean {
  return isLongHtml(descriptionHtml) || variants.length > FEW_VARIANTS
}
