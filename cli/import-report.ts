import { describeNotice, type Notice } from '#domain/importing/notices'
import { countActions, type Plan } from '#domain/importing/plan'
import { translator } from '#platform/i18n'
import { printMessage } from './output'

// What `pinecart import` prints. Results go to standard output, and notices to standard error.

interface Outcome {
  refused: boolean
  dryRun: boolean
}

const MAX_PRINTED_NOTICES = 200

const t = translator('en')

function noticesOf(plan: Plan, level: Notice['level']) {
  const notices = plan.notices.filter(notice => notice.level === level)
  return notices.map(notice => describeNotice(notice, t))
}

export function printNotices(plan: Plan, level: Notice['level']): void {
  const notices = noticesOf(plan, level)
  const printed = notices.slice(0, MAX_PRINTED_NOTICES)
  for (const { message } of printed) printMessage(`${level}: ${message}`)

  const leftOut = notices.length - printed.length
  if (leftOut > 0) printMessage(`…and ${leftOut} more ${level}s. --json lists them all.`)
}

export function printSummary(plan: Plan, { dryRun }: Outcome): void {
  const verb = dryRun ? 'Would import' : 'Imported'
  const { products, active, variants } = plan.totals
  const counts = Object.entries(countActions(plan))
  const actions = counts.map(([action, count]) => `${count} ${action}`).join(', ')
  console.log(
    `${verb} ${products} products (${active} active) with ${variants} variants: ${actions}.`,
  )
}

export function printRefusal(plan: Plan): void {
  const advice = ' Correct the errors, or leave their rows out with --skip-invalid.'
  printMessage(`Nothing was imported.${plan.identified ? advice : ''}`)
}

export function printJsonResult(plan: Plan, { refused, dryRun }: Outcome): void {
  const result = {
    refused,
    dryRun,
    format: plan.format,
    ...plan.totals,
    ...countActions(plan),
    warnings: noticesOf(plan, 'warning'),
    errors: noticesOf(plan, 'error'),
  }
  console.log(JSON.stringify(result))
}

/** For a file that could not be read at all, and so has no plan. */
export function printJsonFailure({ message }: Error): void {
  const result = { refused: true, errors: [{ message }], warnings: [] }
  console.log(JSON.stringify(result))
}
