import { TZDate } from '@date-fns/tz'

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** The ISO time now, or some milliseconds from now. */
export const now = (offset = 0) => new Date(Date.now() + offset).toISOString()

/** The calendar day (2026-12-24) that a moment falls on in a time zone. */
export const dayIn = (timeZone: string, at = now()) => new TZDate(at, timeZone).toISOString().slice(0, 10)
