const NUMERIC_DATE = /^(\d{1,4})[-/.] ?(\d{1,2})[-/.] ?(\d{1,4})(?!\d)/
const DATE_WITH_MONTH_NAME = /[a-z]{3}.{0,40}\d{4}$/i
const SERIAL_NUMBER = /^\d{5}$/

/** The time of a date with its month in English, or of a spreadsheet's serial number. Else NaN. */
function timeOf(text: string): number {
  // Spreadsheets count the days since 30 December 1899.
  if (SERIAL_NUMBER.test(text)) return Date.UTC(1899, 11, 30 + Number(text))
  if (DATE_WITH_MONTH_NAME.test(text)) return Date.parse(`${text} UTC`)
  return Number.NaN
}

function isoDay(year: string, month: string, day: string): string {
  return `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
}

/** A date as YYYY-MM-DD. */
export function toIsoDay(date: Date): string {
  return date.toISOString().slice(0, 'YYYY-MM-DD'.length)
}

/** The calendar days that a date may mean, as YYYY-MM-DD. 01/02/2026 means either of two. */
export function possibleDays(text: string): string[] {
  const numbers = NUMERIC_DATE.exec(text)
  if (!numbers) {
    const time = timeOf(text)
    return Number.isNaN(time) ? [] : [toIsoDay(new Date(time))]
  }

  const [, first = '', second = '', third = ''] = numbers
  const startsWithYear = first.length === 4
  const candidates = startsWithYear
    ? [isoDay(first, second, third)]
    : [isoDay(third, first, second), isoDay(third, second, first)]
  return candidates.filter(day => !Number.isNaN(Date.parse(day)))
}
