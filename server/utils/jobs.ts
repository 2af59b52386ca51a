import { setTimeout as sleep } from 'node:timers/promises'
import { retryWhileLocked } from '#platform/locks'
import { SECOND } from '#platform/time'

export interface Job {
  name: string
  /** How long to wait after a run that found nothing more to do. */
  interval: number
  /** Does one piece of work, and gives true if there may be more. */
  run: (shop: ReturnType<typeof useShop>) => Promise<unknown>
}

/** Keeps the jobs out of the way of the first request. */
const FIRST_WAIT = SECOND
const WAIT_AFTER_ERROR = 10 * SECOND

let isShuttingDown = false

export function stopJobs(): void {
  isShuttingDown = true
}

/** Returns how long to wait before the next run. */
async function runJobOnce(job: Job) {
  try {
    const mayHaveMore = await retryWhileLocked(() => job.run(useShop()))
    return mayHaveMore ? 0 : job.interval
  } catch (error) {
    log.error({ job: job.name, err: error }, 'job failed')
    return WAIT_AFTER_ERROR
  }
}

/** Runs a job for as long as it has more to do. */
export async function drainJob(job: Job): Promise<void> {
  let wait = 0
  while (wait === 0 && !isShuttingDown) {
    wait = await runJobOnce(job)
    await sleep(wait, undefined, { ref: false })
  }
}

/** Runs a job again and again, until the shop stops. */
export async function runJob(job: Job): Promise<void> {
  let wait = FIRST_WAIT

  while (true) {
    // Work under way keeps the process alive until it is done. The waits between do not.
    await sleep(wait, undefined, { ref: false })
    if (isShuttingDown) return

    wait = await runJobOnce(job)
  }
}
