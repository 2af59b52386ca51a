import type { Translate } from '#shared/problems'
import type en from '../../../i18n/en/server.json'

export type NoticeCode = keyof typeof en.importing.notice

/** Something to tell the merchant about a file. An error stops the import unless its row is skipped. */
export interface Notice {
  level: 'error' | 'warning'
  code: NoticeCode
  row?: number
  column?: string
  value?: string
  details?: Record<string, string | number>
}

export function describeNotice(
  { code, row, column, value, details }: Omit<Notice, 'level'>,
  t: Translate,
) {
  const shown =
    value && (value.length > 60 ? `${value.slice(0, 60)}…` : value).replace(/[\s\p{Cc}]+/gu, ' ')
  const place = [
    row && t('importing.row', { row }),
    column && t('importing.column', { column }),
    shown && t('importing.value', { value: shown }),
  ]
  const text = t(`importing.notice.${code}`, details)
  return {
    code,
    row,
    column,
    value: shown,
    message: [place.filter(Boolean).join(', '), text].filter(Boolean).join(': '),
  }
}

export type Report = (
  level: Notice['level'],
  row: number,
  code: NoticeCode,
  details?: Notice['details'],
) => void
