const NUMERIC_DATE = /^(\d{1,4})[-/.] ?(\d{1,2})[-/.] ?(\d{1,4})(?!\d)/
const SERIAL_NUMBER = /^\d{5}$/

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /
const DAY_FIRST = /^(?<day>\d{1,2})(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]+)\.?,?[ -](?<year>\d{4})\b/
const MONTH_FIRST = /^(?<month>[a-z]+)\.? (?<day>\d{1,2})(?:st|nd|rd|th)?,? (?<year>\d{4})\b/

function isoDay(year: string, month: string, day: string): string {
  return `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
}

/** A date as YYYY-MM-DD. */
export function toIsoDay(date: Date): string {
  return date.toISOString().slice(0, 'YYYY-MM-DD'.length)
}

/** JavaScript would read 30 February as 2 March. */
export function isRealDay(day: string): boolean {
  const date = new Date(day)
  return !Number.isNaN(date.getTime()) && toIsoDay(date) === day
}

/** For a date with its month in English, such as "3 May 2027" or "May 3, 2027". */
function daysWithMonthName(text: string): string[] {
  const date = text.toLowerCase().replace(WEEKDAY, '')
  const parts = DAY_FIRST.exec(date) ?? MONTH_FIRST.exec(date)
  const { day = '', month = '', year = '' } = parts?.groups ?? {}

  const monthNumber = MONTHS.indexOf(month.slice(0, 3)) + 1
  return monthNumber > 0 ? [isoDay(year, String(monthNumber), day)] : []
}

/** Spreadsheets count the days since 30 December 1899. */
function dayOfSerialNumber(days: number): string {
  const time = Date.UTC(1899, 11, 30 + days)
  return toIsoDay(new Date(time))
}

/** What a date says, whether or not the calendar has such a day. */
export function writtenDays(text: string): string[] {
  if (SERIAL_NUMBER.test(text)) return [dayOfSerialNumber(Number(text))]

  const numbers = NUMERIC_DATE.exec(text)
  if (!numbers) return daysWithMonthName(text)

  const [, first = '', second = '', third = ''] = numbers
  const startsWithYear = first.length === 4
  if (startsWithYear) return [isoDay(first, second, third)]

  // 01/02/2026 means either of two.
  return [isoDay(third, first, second), isoDay(third, second, first)]
}
