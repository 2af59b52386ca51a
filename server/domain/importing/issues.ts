import type { IssueGroup } from '#shared/importing'
import type { Translate } from '#shared/field-errors'
import type en from '../../../i18n/en/server.json'

export type IssueCode = keyof typeof en.importing.issue

/** The values for the placeholders in an issue's text. */
export type IssueDetails = Record<string, string | number>

/**
 * Something to tell the merchant about a file. An error stops the import unless its row is skipped.
 */
export interface ImportIssue {
  level: 'error' | 'warning'
  code: IssueCode
  row?: number
  column?: string
  value?: string
  details?: IssueDetails
}

const MAX_PLACES = 30
const MAX_QUOTED_LENGTH = 60
const SPACE_OR_CONTROL = /[\s\p{Cc}]+/gu

/** A cell's value, short and on one line. */
function excerpt(value: string): string {
  const short = value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value
  return short.replace(SPACE_OR_CONTROL, ' ')
}

function placeOf({ row, column, value }: Omit<ImportIssue, 'level'>, t: Translate): string {
  const parts: string[] = []
  if (row) parts.push(t('importing.row', { row }))
  if (column) parts.push(t('importing.column', { column: excerpt(column) }))
  if (value) parts.push(t('importing.value', { value: excerpt(value) }))
  return parts.join(', ')
}

/** An issue with its message, which starts with the row, column and value that it is about. */
export function describeImportIssue(issue: Omit<ImportIssue, 'level'>, t: Translate) {
  const { code, row, details } = issue
  const column = issue.column && excerpt(issue.column)
  const value = issue.value && excerpt(issue.value)

  const place = placeOf(issue, t)
  const text = t(`importing.issue.${code}`, details)
  return { code, row, column, value, message: place ? `${place}: ${text}` : text }
}

/** The issues of each kind, errors first. */
export function byKind(issues: ImportIssue[]): ImportIssue[][] {
  const groups = new Map<string, ImportIssue[]>()

  for (const issue of issues) {
    const key = `${issue.level} ${issue.code}`
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(issue)
  }
  return [...groups.values()].sort(([a], [b]) => a!.level.localeCompare(b!.level))
}

/** A text may name one of the command's flags in brackets. The screen has a field for it. */
export function withoutFlags(text: string): string {
  return text.replace(/\s*[(（]--[^)）]*[)）]/g, '')
}

/** For the screen. A group has the text of its first issue. */
export function groupIssues(issues: ImportIssue[], t: Translate): IssueGroup[] {
  return byKind(issues).map(group => {
    const { level, code, details } = group[0]!
    const places = group.slice(0, MAX_PLACES).map(issue => placeOf(issue, t))
    const text = withoutFlags(t(`importing.issue.${code}`, details))
    const columns =
      code === 'column_unread'
        ? group.slice(0, MAX_PLACES).map(({ column = '' }) => excerpt(column))
        : []
    return { level, count: group.length, text, columns, places: places.filter(Boolean) }
  })
}
