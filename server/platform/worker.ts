import { fork } from 'node:child_process'
import { MB } from '#shared/limits'
import { asShopError, ShopError } from './errors'
import { SECOND } from './time'

// A worker is a process, not a thread: it can always be stopped, all of its memory goes back to the
// system, and running out of memory cannot take the shop down.

export interface WorkerLimits {
  /** In milliseconds. */
  time: number
  heapBytes: number
}

/** A copied error loses its class, so it travels as the parts that make it again. */
type WorkerAnswer = { result: unknown } | { error: ConstructorParameters<typeof ShopError> }

/** How V8 ends a process whose heap is full, and how Linux ends one when the machine's memory is. */
const OUT_OF_MEMORY_SIGNALS = ['SIGABRT', 'SIGTRAP', 'SIGKILL']

function tooSlow({ time }: WorkerLimits) {
  return new ShopError('tooLarge', 'worker_too_slow', { seconds: time / SECOND })
}

function diedOf(signal: string | null, { heapBytes }: WorkerLimits) {
  const ranOutOfMemory = signal !== null && OUT_OF_MEMORY_SIGNALS.includes(signal)
  if (!ranOutOfMemory) return new Error('A worker ended without an answer')
  return new ShopError('tooLarge', 'worker_out_of_memory', { megabytes: heapBytes / MB })
}

/** Starts a script that calls `answerParent`, sends it the request, and gives its result. */
export function askWorker(script: string, request: object, limits: WorkerLimits): Promise<unknown> {
  const worker = fork(script, {
    // The second flag makes V8 collect garbage before the heap has grown much.
    execArgv: [`--max-old-space-size=${limits.heapBytes / MB}`, '--heap-growing-percent=25'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })

  // Only the first of these outcomes counts.
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(tooSlow(limits))
      worker.kill('SIGKILL')
    }, limits.time)

    worker.on('message', (answer: WorkerAnswer) => {
      if ('error' in answer) reject(new ShopError(...answer.error))
      else resolve(answer.result)
      worker.disconnect()
    })
    worker.on('error', reject)
    worker.on('exit', (_code, signal) => {
      clearTimeout(timer)
      reject(diedOf(signal, limits))
    })

    worker.send(request)
  })
}

async function answerOf(work: () => Promise<unknown>): Promise<WorkerAnswer> {
  try {
    return { result: await work() }
  } catch (thrown) {
    const { kind, code, values, details } = asShopError(thrown)
    return { error: [kind, code, values, details] }
  }
}

/** The worker's side: answers one request, and ends when its parent lets go of it or dies. */
export function answerParent<Request>(handle: (request: Request) => Promise<unknown>): void {
  process.once('message', async (request: Request) => {
    const answer = await answerOf(() => handle(request))
    process.send?.(answer)
  })
  process.once('disconnect', () => process.exit())

  // Ctrl-C and systemd signal every process of the shop. The parent decides how long this one has.
  process.on('SIGINT', () => {})
  process.on('SIGTERM', () => {})
}
