import { LIMITS } from '#shared/limits'
import { questionsInput } from '#shared/schemas/questions'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import type { IncomingProduct } from '../formats/incoming'

// The columns of the shop's own export for what is made to order, or downloaded.

function parseQuestions(json: string) {
  try {
    return questionsInput.parse(JSON.parse(json || '[]'))
  } catch {
    return undefined
  }
}

function readQuestions(reader: CellReader, row: Row) {
  const text = reader.text(row, 'own:questions')
  if (text === undefined) return undefined
  return parseQuestions(text) ?? reader.fail(row, 'own:questions', 'questions_unread')
}

function readLeadDays(reader: CellReader, row: Row) {
  const days = reader.stock(row, 'own:leadDays')
  if (days && (days < 0 || days > LIMITS.leadDays)) {
    reader.fail(row, 'own:leadDays', 'lead_days_unread', { max: LIMITS.leadDays })
  }
  return days
}

export function readMaking(reader: CellReader, row: Row): Partial<IncomingProduct> {
  return {
    questions: readQuestions(reader, row),
    leadDays: readLeadDays(reader, row),
    noWithdrawal: reader.flag(row, 'own:noWithdrawal', { whenBlank: false }),
    isDownload: reader.flag(row, 'own:download', { whenBlank: false }),
  }
}
