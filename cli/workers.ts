import cluster from 'node:cluster'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { now, SECOND } from '#platform/time'
import { packaged, say } from './command'
import { onStop } from './listen'

/** Starts processes that share the port, and replaces any that dies. */
export async function superviseWorkers(count: number) {
  // Not the launcher, which in a checkout might rebuild the shop under the other workers.
  cluster.setupPrimary({ exec: fileURLToPath(packaged('dist/cli/main.js')) })
  let state: 'starting' | 'serving' | 'stopping' = 'starting'

  cluster.on('exit', ({ process: { pid } }, code, signal) => {
    // It has said why, in one line: a busy port, most likely.
    if (state === 'starting') process.exit(1)
    if (state === 'stopping') return
    say(
      JSON.stringify({
        level: 'error',
        time: now(),
        pid,
        code,
        signal,
        msg: 'a worker died, and is being replaced',
      }),
    )
    // The pause keeps a worker that cannot start from spinning.
    setTimeout(() => state === 'serving' && cluster.fork(), SECOND / 2)
  })
  onStop(() => {
    state = 'stopping'
    for (const worker of Object.values(cluster.workers ?? {})) worker?.process.kill('SIGTERM')
  })

  await once(cluster.fork(), 'listening')
  await Promise.all(Array.from({ length: count - 1 }, () => once(cluster.fork(), 'listening')))
  state = 'serving'
}
