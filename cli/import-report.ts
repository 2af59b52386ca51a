import { byKind, describeImportIssue, type ImportIssue } from '#domain/importing/issues'
import type { Plan } from '#domain/importing/plan'
import { translator } from '#platform/i18n'
import { formatMoney } from '#shared/texts/format'
import { printMessage } from './output'

// What `pinecart import` prints. Results go to standard output, and issues to standard error.

interface Outcome {
  refused: boolean
  dryRun: boolean
}

/** Of each kind. Every error needs correcting, and a warning mostly only knowing. */
const MAX_PRINTED = { error: 100, warning: 5 }

const NOUNS = {
  products: 'products',
  inventory: 'counts of stock',
  customers: 'customers',
  orders: 'orders',
  giftCards: 'gift cards',
  reviews: 'reviews',
  redirects: 'redirects',
  taxes: 'tax rates',
}

const STOCK_MEANINGS = {
  count:
    'Its stock figures are counts: units that are ordered and not shipped are taken off (--stock).',
  available: 'Its stock figures are what can be sold: no ordered units are taken off (--stock).',
}

const t = translator('en')

function issuesOf(plan: Plan, level: ImportIssue['level']) {
  const issues = plan.issues.filter(issue => issue.level === level)
  return issues.map(issue => describeImportIssue(issue, t))
}

/** Errors come last, where they stay in sight. */
export function printIssues(plan: Plan): void {
  for (const group of byKind(plan.issues).reverse()) {
    const { level, code } = group[0]!
    // Each of these names another column, and none may go unmentioned.
    const printed = code === 'column_unread' ? group : group.slice(0, MAX_PRINTED[level])
    for (const issue of printed) printMessage(`${level}: ${describeImportIssue(issue, t).message}`)

    const leftOut = group.length - printed.length
    if (leftOut > 0)
      printMessage(`…and ${leftOut} more ${level}s like these. --json lists them all.`)
  }
}

function contentsOf({ totals, kind, counts }: Plan): string {
  if (totals)
    return `${totals.products} products (${totals.active} active) with ${totals.variants} variants`
  return `${counts.created + counts.updated + counts.unchanged} ${NOUNS[kind]}`
}

export function printSummary(plan: Plan, { dryRun }: Outcome, currency: string): void {
  const { lowestPrice = null, highestPrice = null } = plan.totals ?? {}
  const prices = [lowestPrice, highestPrice].map(price => formatMoney(price ?? 0, currency, 'en'))
  const range = lowestPrice === null ? '' : `, with prices from ${prices.join(' to ')}`
  printMessage(`Read as ${t(`importing.formats.${plan.format}`)}${range}.`)
  if (plan.stockMeaning) printMessage(STOCK_MEANINGS[plan.stockMeaning])

  const verb = dryRun ? 'Would import' : 'Imported'
  const actions = Object.entries(plan.counts).map(([action, count]) => `${count} ${action}`)
  console.log(`${verb} ${contentsOf(plan)}: ${actions.join(', ')}.`)
}

export function printErrors(plan: Plan): void {
  const advice = ' Correct the errors, or leave their rows out with --skip-invalid.'
  printMessage(`Nothing was imported.${plan.identified ? advice : ''}`)
}

export function printJsonResult(plan: Plan, { refused, dryRun }: Outcome): void {
  const result = {
    refused,
    dryRun,
    format: plan.format,
    kind: plan.kind,
    stockMeaning: plan.stockMeaning,
    ...plan.totals,
    ...plan.counts,
    warnings: issuesOf(plan, 'warning'),
    errors: issuesOf(plan, 'error'),
  }
  console.log(JSON.stringify(result))
}

/** For a file that could not be read at all, and so has no plan. */
export function printJsonError({ message }: Error): void {
  const result = { refused: true, errors: [{ message }], warnings: [] }
  console.log(JSON.stringify(result))
}
