import type { NoticeGroup } from '#shared/importing'
import type { Translate } from '#shared/problems'
import type en from '../../../i18n/en/server.json'

export type NoticeCode = keyof typeof en.importing.notice

/** The values for the placeholders in a notice's text. */
export type NoticeDetails = Record<string, string | number>

/**
 * Something to tell the merchant about a file. An error stops the import unless its row is skipped.
 */
export interface Notice {
  level: 'error' | 'warning'
  code: NoticeCode
  row?: number
  column?: string
  value?: string
  details?: NoticeDetails
}

const MAX_PLACES = 30
const MAX_QUOTED_LENGTH = 60
const SPACE_OR_CONTROL = /[\s\p{Cc}]+/gu

/** A cell's value, short and on one line. */
function excerpt(value: string): string {
  const short = value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value
  return short.replace(SPACE_OR_CONTROL, ' ')
}

function placeOf({ row, column, value }: Omit<Notice, 'level'>, t: Translate): string {
  const parts: string[] = []
  if (row) parts.push(t('importing.row', { row }))
  if (column) parts.push(t('importing.column', { column: excerpt(column) }))
  if (value) parts.push(t('importing.value', { value: excerpt(value) }))
  return parts.join(', ')
}

/** A notice with its message, which starts with the row, column and value that it is about. */
export function describeNotice(notice: Omit<Notice, 'level'>, t: Translate) {
  const { code, row, details } = notice
  const column = notice.column && excerpt(notice.column)
  const value = notice.value && excerpt(notice.value)

  const place = placeOf(notice, t)
  const text = t(`importing.notice.${code}`, details)
  return { code, row, column, value, message: place ? `${place}: ${text}` : text }
}

/** The notices of each kind, errors first. */
export function byKind(notices: Notice[]): Notice[][] {
  const groups = new Map<string, Notice[]>()

  for (const notice of notices) {
    const key = `${notice.level} ${notice.code}`
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(notice)
  }
  return [...groups.values()].sort(([a], [b]) => a!.level.localeCompare(b!.level))
}

/** A text may name one of the command's flags in brackets. The screen has a field for it. */
export function withoutFlags(text: string): string {
  return text.replace(/\s*[(（]--[^)）]*[)）]/g, '')
}

/** For the screen. A group has the text of its first notice. */
export function groupNotices(notices: Notice[], t: Translate): NoticeGroup[] {
  return byKind(notices).map(group => {
    const { level, code, details } = group[0]!
    const places = group.slice(0, MAX_PLACES).map(notice => placeOf(notice, t))
    const text = withoutFlags(t(`importing.notice.${code}`, details))
    const columns =
      code === 'column_unread'
        ? group.slice(0, MAX_PLACES).map(({ column = '' }) => excerpt(column))
        : []
    return { level, count: group.length, text, columns, places: places.filter(Boolean) }
  })
}
