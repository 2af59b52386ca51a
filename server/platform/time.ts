import { TZDate } from '@date-fns/tz'

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** The ISO time now, or some milliseconds from now. */
export const now = (offset = 0) => new Date(Date.now() + offset).toISOString()

/** The calendar day (2026-12-24) that a moment falls on in a time zone. */
export const dayIn = (timeZone: string, at = now()) =>
  new TZDate(at, timeZone).toISOString().slice(0, 10)

export const addDays = (day: string, days: number) =>
  new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10)

/** The moment at which a calendar day begins in a time zone. */
export function startOfDay(timeZone: string, day: string) {
  const date = new Date(day)
  return new Date(
    new TZDate(date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), timeZone).getTime(),
  ).toISOString()
}
