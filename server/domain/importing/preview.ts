import type { ActionCounts, NoticeGroup } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import type { Translate } from '#shared/problems'
import { describeNotice, groupNotices, withoutFlags, type Notice } from './notices'
import type { Plan } from './plan'
import type { Step } from './plan-products'

interface PreviewLine {
  /** 0 for what is about the whole file. */
  row: number
  kind: Step['action'] | Notice['level']
  text: string
}

export interface ImportPreview
  extends
    ActionCounts,
    Pick<Plan, 'format' | 'kind' | 'columns' | 'identified' | 'totals' | 'stockMeaning'> {
  /** Such as "a Shopify export". */
  formatName: string
  groups: NoticeGroup[]
  asksWeightUnit: boolean
  /** Some stock figures are passed over, because they were imported before. */
  offersRecount: boolean
  lines: PreviewLine[]
  /** How many more there are than a preview holds. */
  linesLeftOut: number
}

function stepLine({ row, action, name }: Step): PreviewLine {
  return { row, kind: action, text: name }
}

function noticeLine({ level, row = 0, ...notice }: Notice, t: Translate): PreviewLine {
  const { message } = describeNotice(notice, t)
  return { row, kind: level, text: withoutFlags(message) }
}

/**
 * A plan as the back office shows it: products and notices together, in the order of their rows.
 */
export function previewOf(plan: Plan, t: Translate): ImportPreview {
  const errors = plan.notices.filter(notice => notice.level === 'error')
  const warnings = plan.notices.filter(notice => notice.level === 'warning')

  // If not everything fits, errors matter most and products least.
  const notices = [...errors, ...warnings].slice(0, LIMITS.previewLines)
  const steps = plan.steps.slice(0, LIMITS.previewLines - notices.length)

  const stepLines = steps.map(stepLine)
  const noticeLines = notices.map(notice => noticeLine(notice, t))
  const lines = [...stepLines, ...noticeLines]
  const linesLeftOut = plan.steps.length + plan.notices.length - lines.length
  lines.sort((a, b) => a.row - b.row)

  const { format, kind, columns, identified, totals, counts } = plan
  const groups = groupNotices(plan.notices, t)
  const asksWeightUnit = warnings.some(notice => notice.code === 'weight_unit')
  const formatName = t(`importing.formats.${format}`)
  return {
    format,
    formatName,
    kind,
    columns,
    identified,
    totals,
    ...counts,
    groups,
    asksWeightUnit,
    stockMeaning: plan.stockMeaning,
    offersRecount: warnings.some(notice => notice.code === 'stock_kept'),
    lines,
    linesLeftOut,
  }
}
