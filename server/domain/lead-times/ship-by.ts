import type { Db } from '#db/client'
import { addDays } from '#platform/time'
import { readToday } from '../settings/settings'

interface Promised {
  leadDays?: number | null
  /** Set if the stock does not cover the line. */
  backorderOn?: string | null
}

/** Null if none of them is a day. */
export function latestDay(days: (string | null | undefined)[]): string | null {
  const given = days.filter(day => typeof day === 'string')
  return given.toSorted().at(-1) ?? null
}

/** For a line that is ordered today. Null if it was promised no day. */
export function shipByOf(db: Db, { leadDays, backorderOn }: Promised): string | null {
  const madeOn = leadDays ? addDays(readToday(db), leadDays) : null
  return latestDay([madeOn, backorderOn])
}
