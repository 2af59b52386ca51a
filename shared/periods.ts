import type { Period } from './schemas/reports'

export interface CalendarPeriod extends Period {
  /** 2027-01, 2027 Q1 or 2027. */
  name: string
}

function dayAt(year: number, monthIndex: number, dayOfMonth: number): string {
  const date = new Date(Date.UTC(year, monthIndex, dayOfMonth))
  return date.toISOString().slice(0, 'YYYY-MM-DD'.length)
}

function nameOf(from: string, months: number): string {
  const [year, month] = from.split('-')
  if (months === 1) return `${year}-${month}`
  return months === 3 ? `${year} Q${Math.ceil(Number(month) / 3)}` : String(year)
}

/** The month, quarter or year that `today` is in, and those before it. */
export function recentPeriods(today: string, months: 1 | 3 | 12, count: number): CalendarPeriod[] {
  const date = new Date(today)
  const year = date.getUTCFullYear()
  const firstMonth = date.getUTCMonth() - (date.getUTCMonth() % months)

  return Array.from({ length: count }, (_, periodsAgo) => {
    const start = firstMonth - periodsAgo * months
    const from = dayAt(year, start, 1)
    // Day 0 of a month is the last day of the month before.
    return { name: nameOf(from, months), from, to: dayAt(year, start + months, 0) }
  })
}
