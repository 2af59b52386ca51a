import type { ActionCounts, IssueGroup } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import type { Translate } from '#shared/field-errors'
import { describeImportIssue, groupIssues, withoutFlags, type ImportIssue } from './issues'
import type { Plan } from './plan'
import type { Step } from './products/plan'

interface PreviewLine {
  /** 0 for what is about the whole file. */
  row: number
  kind: Step['action'] | ImportIssue['level']
  text: string
}

export interface ImportPreview
  extends
    ActionCounts,
    Pick<Plan, 'format' | 'kind' | 'columns' | 'identified' | 'totals' | 'stockMeaning'> {
  /** Such as "a Shopify export". */
  formatName: string
  groups: IssueGroup[]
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

function issueLine({ level, row = 0, ...issue }: ImportIssue, t: Translate): PreviewLine {
  const { message } = describeImportIssue(issue, t)
  return { row, kind: level, text: withoutFlags(message) }
}

/**
 * A plan as the back office shows it: products and issues together, in the order of their rows.
 */
export function previewOf(plan: Plan, t: Translate): ImportPreview {
  const errors = plan.issues.filter(issue => issue.level === 'error')
  const warnings = plan.issues.filter(issue => issue.level === 'warning')

  // If not everything fits, errors matter most and products least.
  const issues = [...errors, ...warnings].slice(0, LIMITS.previewLines)
  const steps = plan.steps.slice(0, LIMITS.previewLines - issues.length)

  const stepLines = steps.map(stepLine)
  const issueLines = issues.map(issue => issueLine(issue, t))
  const lines = [...stepLines, ...issueLines]
  const linesLeftOut = plan.steps.length + plan.issues.length - lines.length
  lines.sort((a, b) => a.row - b.row)

  const { format, kind, columns, identified, totals, counts } = plan
  const groups = groupIssues(plan.issues, t)
  const asksWeightUnit = warnings.some(issue => issue.code === 'weight_unit')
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
    offersRecount: warnings.some(issue => issue.code === 'stock_kept'),
    lines,
    linesLeftOut,
  }
}
