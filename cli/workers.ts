import cluster, { type Worker } from 'node:cluster'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { now, SECOND } from '#platform/time'
import { printMessage } from './output'
import { packageUrl } from './paths'
import { onStopSignal } from './signals'

// The pause keeps a worker that cannot start from spinning.
const RESTART_DELAY = SECOND / 2

async function startWorker(): Promise<void> {
  const worker = cluster.fork()
  await once(worker, 'listening')
}

function stopWorkers(): void {
  const workers = Object.values(cluster.workers ?? {})
  for (const worker of workers) worker?.process.kill('SIGTERM')
}

/** In the form of the server's own log. */
function logDeath(worker: Worker, code: number, signal: string): void {
  const entry = {
    level: 'error',
    time: now(),
    pid: worker.process.pid,
    code,
    signal,
    msg: 'a worker died, and is being replaced',
  }
  printMessage(JSON.stringify(entry))
}

/** Starts processes that share the port, and replaces any that dies. */
export async function superviseWorkers(count: number): Promise<void> {
  // Not the launcher, which in a checkout might rebuild the shop under the other workers.
  const exec = fileURLToPath(packageUrl('dist/cli/main.js'))
  cluster.setupPrimary({ exec })
  let state: 'starting' | 'serving' | 'stopping' = 'starting'

  cluster.on('exit', (worker, code, signal) => {
    // It has said why, in one line: a busy port, most likely.
    if (state === 'starting') process.exit(1)
    if (state === 'stopping') return

    logDeath(worker, code, signal)
    setTimeout(() => {
      if (state === 'serving') cluster.fork()
    }, RESTART_DELAY)
  })

  onStopSignal(() => {
    state = 'stopping'
    stopWorkers()
  })

  // One goes first, so that a failure to listen is reported only once.
  await startWorker()
  const others = Array.from({ length: count - 1 }, startWorker)
  await Promise.all(others)
  state = 'serving'
}
