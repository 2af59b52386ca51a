import { setImmediate, setTimeout as sleep } from 'node:timers/promises'
import { TZDate } from '@date-fns/tz'

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

const PAUSE_FOR_OTHERS_MS = 2
const WORK_BETWEEN_PAUSES_MS = 20

/** The ISO time now, or some milliseconds from now. */
export function now(offset = 0): string {
  return new Date(Date.now() + offset).toISOString()
}

/** The time now, without the characters that some file systems refuse. */
export function nowForFileName(): string {
  return now().replace(/[:.]/g, '-')
}

function dayOf(date: Date) {
  return date.toISOString().slice(0, 'YYYY-MM-DD'.length)
}

/** The calendar day (2026-12-24) that a moment falls on in a time zone. */
export function dayIn(timeZone: string, at = now()): string {
  return dayOf(new TZDate(at, timeZone))
}

export function addDays(day: string, days: number): string {
  const time = Date.parse(day) + days * DAY
  return dayOf(new Date(time))
}

/** The ISO time at which a calendar day begins in a time zone. */
export function startOfDay(timeZone: string, day: string): string {
  const date = new Date(day)
  const midnight = new TZDate(
    date.getUTCFullYear(),
    date.getUTCMonth(),
    date.getUTCDate(),
    timeZone,
  )

  // A TZDate would print its own offset, and stored times are in UTC.
  return new Date(midnight.getTime()).toISOString()
}

/** Times are compared as text, which fails once a year has five digits. */
const LATEST_DAY = '9998-12-31'

/** The ISO time at which the next day begins. */
export function endOfDay(timeZone: string, day: string): string {
  const lastDay = day > LATEST_DAY ? LATEST_DAY : day
  return startOfDay(timeZone, addDays(lastDay, 1))
}

/** Node reads the waiting requests in one round of its event loop, and commits their writes after it. */
async function serveWaitingRequests() {
  await setImmediate()
  await setImmediate()
}

let lastTurn = Promise.resolve()

/** A pause in long work, in which the requests that have come meanwhile are read and answered. */
export async function letOthersIn(): Promise<void> {
  await sleep(PAUSE_FOR_OTHERS_MS)

  // Pieces of long work go on one at a time, or a visitor would wait for a step of each.
  lastTurn = lastTurn.then(serveWaitingRequests)
  await lastTurn
}

/**
 * For work of many small steps, which is usually short and now and then long. Await the function that
 * this gives between two steps: it lets others in once they have waited for a while.
 */
export function createPacer(workMs = WORK_BETWEEN_PAUSES_MS): () => Promise<void> {
  let lastPause = performance.now()

  return async () => {
    if (performance.now() - lastPause < workMs) return
    await letOthersIn()
    lastPause = performance.now()
  }
}
