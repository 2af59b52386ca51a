import { setImmediate } from 'node:timers/promises'
import type { Db } from '#db/client'
import { LIMITS } from '#shared/limits'
import { sum } from '#shared/money'
import type { ReadingChoices } from '#shared/schemas/importing'
import { fold } from '#shared/text'
import { findCategory } from '../catalog/categories'
import { readProduct } from '../catalog/products'
import { readSettings } from '../settings/settings'
import { dayIn } from '#platform/time'
import { cellReader, unlessRefused } from './cells/reader'
import { readTable } from './file/table'
import type { Incoming } from './formats/incoming'
import { shopifyProducts } from './formats/shopify'
import { wooProducts } from './formats/woocommerce'
import { findMatch, firstSku } from './match'
import { merge } from './merge'
import type { Notice, Report } from './notices'
import { localUrl } from './pictures/queue'

/** `origin` is the shop's own, by which it knows its pictures in a file that it exported. */
type Choices = ReadingChoices & { origin?: string }

interface Step {
  /** The shop's product, if there is one already. */
  id?: number
  action: 'create' | 'update' | 'unchanged' | 'skip'
  row: number
  name: string
  variants: number
  /** Only where there is something to write. */
  incoming?: Incoming
}

/** Empties a list from the front, letting other requests in every few milliseconds. Used items can be collected meanwhile. */
async function* drain<Item>(items: Item[]) {
  items.reverse()
  for (let since = performance.now(); items.length;) {
    yield items.pop()!
    if (performance.now() - since < 5) continue
    await setImmediate()
    since = performance.now()
  }
}

async function readProducts(
  db: Db,
  path: string,
  choices: Choices,
  notices: Notice[],
  steps: Step[],
) {
  const table = await readTable(path, choices, notices)
  const { currency, timeZone } = readSettings(db)
  const read = cellReader(
    table,
    notices,
    { currency, today: dayIn(timeZone), localUrl: url => localUrl(db, url, choices.origin) },
    choices.decimal,
  )
  const identified = (['name', 'handle', 'id', 'sku'] as const).some(read.has)
  if (!identified)
    notices.push({
      level: 'error',
      code: 'columns_unknown',
      details: {
        headers: table.columns
          .map(({ header }) => header)
          .join(', ')
          .slice(0, 200),
      },
    })
  const groups = identified
    ? (table.format === 'woocommerce' ? wooProducts : shopifyProducts)(read, table.rows.splice(0))
    : []

  const products: Incoming[] = []
  for await (const group of drain<{ rows: typeof table.rows; read: () => Incoming | undefined }>(
    groups,
  )) {
    const product = unlessRefused(group.read)
    const head = group.rows[0]!
    if (product?.variants.length) products.push(product)
    else
      steps.push({
        action: 'skip',
        row: head.number,
        name: read.raw(head, 'name')?.slice(0, 255) ?? '',
        variants: 0,
      })
  }
  return { format: table.format, columns: table.columns, identified, products }
}

function repeatedSkus(products: Incoming[]) {
  const [seen, repeated] = [new Set<string>(), new Set<string>()]
  for (const sku of products.map(product => (product.handle ? undefined : firstSku(product)))) {
    if (sku) (seen.has(sku) ? repeated : seen).add(sku)
  }
  return repeated
}

/** Reads and checks a whole file, and works out what importing it would do. It changes nothing. */
export async function planImport(db: Db, path: string, choices: Choices = {}) {
  const notices: Notice[] = []
  const steps: Step[] = []
  const report: Report = (level, row, code, details) => notices.push({ level, row, code, details })
  const { products, ...file } = await readProducts(db, path, choices, notices, steps)
  const sharedSkus = repeatedSkus(products)
  const claims = new Map<string | number, number>()
  const figures = { products: 0, active: 0, variants: 0, pricedVariants: 0, priceSum: 0 }

  function plan(incoming: Incoming): Step {
    const { row } = incoming
    const id = findMatch(db, incoming, sharedSkus)
    const stored = id ? readProduct(db, id) : undefined
    // One row of a price or stock list, about one variant: its name is not the product's.
    const variantOnly =
      stored?.options.length &&
      !incoming.handle &&
      (!incoming.sourceId || incoming.sourceId !== stored.sourceId) &&
      !incoming.optionNames?.length &&
      firstSku(incoming)
    if (variantOnly) incoming = { row, variants: incoming.variants }
    // WooCommerce lets an unfinished product go without a name.
    if (!stored && !incoming.name && incoming.sourceId && incoming.status === 'draft') {
      incoming = {
        ...incoming,
        name: firstSku(incoming) ?? incoming.sourceId.replace(/^\w+:/, '#'),
      }
      report('warning', row, 'name_made_up', { name: incoming.name! })
    }

    const step = {
      id,
      row,
      name: incoming.name ?? stored?.name ?? '',
      variants: incoming.variants.length,
    }
    const skip = (...problem: [Parameters<Report>[2], Notice['details']?]): Step => {
      report('error', row, ...problem)
      return { ...step, action: 'skip' }
    }
    const claim = variantOnly
      ? `${id} ${variantOnly}`
      : (id ?? incoming.handle ?? incoming.sourceId ?? `${firstSku(incoming)} ${fold(step.name)}`)
    if (!step.name) return skip('name_missing')
    if (claims.has(claim)) return skip('product_repeated', { other: claims.get(claim)! })
    claims.set(claim, row)

    const { draft, changed } = merge(
      incoming,
      stored,
      stored && incoming.categories?.map(path => findCategory(db, path) ?? 0),
      report,
    )
    if (draft.variants.length > LIMITS.variants)
      return skip('too_many_variants', { max: LIMITS.variants })
    const priced = draft.variants.flatMap(variant => variant.price ?? [])
    figures.products++
    figures.active += Number(draft.status === 'active')
    figures.variants += draft.variants.length
    figures.pricedVariants += priced.length
    figures.priceSum += sum(priced)
    return changed
      ? { ...step, action: stored ? 'update' : 'create', incoming }
      : { ...step, action: 'unchanged' }
  }

  for await (const incoming of drain(products)) steps.push(plan(incoming))
  const byRow = (a: { row?: number }, b: { row?: number }) => (a.row ?? 0) - (b.row ?? 0)
  return { ...file, steps: steps.sort(byRow), notices: notices.sort(byRow), sharedSkus, figures }
}

export type Plan = Awaited<ReturnType<typeof planImport>>

export function tally({ steps }: Plan) {
  const count = (action: Step['action']) => steps.filter(step => step.action === action).length
  return {
    created: count('create'),
    updated: count('update'),
    unchanged: count('unchanged'),
    skipped: count('skip'),
  }
}

/** A file whose columns are not understood has no valid rows to go on with. */
export const isRefused = (plan: Plan, skipInvalid: boolean) =>
  !plan.identified || (!skipInvalid && plan.notices.some(notice => notice.level === 'error'))
