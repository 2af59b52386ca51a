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

const MAX_QUOTED_LENGTH = 60
const SPACE_OR_CONTROL = /[\s\p{Cc}]+/gu

/** A cell's value, short and on one line. */
function excerpt(value: string): string {
  const short = value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value
  return short.replace(SPACE_OR_CONTROL, ' ')
}

/** A notice with its message, which starts with the row, column and value that it is about. */
export function describeNotice(notice: Omit<Notice, 'level'>, t: Translate) {
  const { code, row, details } = notice
  const column = notice.column && excerpt(notice.column)
  const value = notice.value && excerpt(notice.value)

  const place: string[] = []
  if (row) place.push(t('importing.row', { row }))
  if (column) place.push(t('importing.column', { column }))
  if (value) place.push(t('importing.value', { value }))

  const text = t(`importing.notice.${code}`, details)
  const message = place.length > 0 ? `${place.join(', ')}: ${text}` : text
  return { code, row, column, value, message }
}
