import type { Db } from '#db/client'
import { LIMITS } from '#shared/limits'
import { sum } from '#shared/pricing/money'
import { fold } from '#shared/texts/text'
import { findCategory } from '../../catalog/categories'
import { readProduct, type ProductDraft } from '../../catalog/products'
import { consume } from '../consume'
import type { IncomingProduct } from '../formats/incoming'
import { createCategoryBudget, findExceededLimit } from '../limits'
import { findMatch, firstBarcode, firstSku, repeatedCodes } from './match'
import { figuresByVariant, mergeProduct, type StoredProduct } from './merge'
import type { ImportIssue, IssueCode, IssueDetails } from '../issues'
import type { CatalogFile } from './read-catalog'
import { isRemembered } from '../stock/figures'
import type { StockReading } from '../stock/reading'

/** What importing would do with one product of the file. */
export interface Step {
  action: 'create' | 'update' | 'unchanged' | 'skip'
  /** The shop's product, if there is one already. */
  id?: number
  row: number
  name: string
  /** Only where there is something to write. */
  incoming?: IncomingProduct
}

/**
 * The file's products as they would be in the shop, for the merchant to check against the source.
 */
export interface Totals {
  products: number
  active: number
  variants: number
  pricedVariants: number
  priceSum: number
  lowestPrice: number | null
  highestPrice: number | null
}

export interface ProductPlan {
  issues: ImportIssue[]
  steps: Step[]
  totals: Totals
  /** The SKUs and barcodes that several of the file's products have. */
  sharedCodes: Set<string>
  reading: StockReading
}

/** What the file's earlier products mean for the next. */
interface SoFar {
  /** The row in which each product was first met, by `identityOf`. */
  firstRows: Map<string | number, number>
  reserveCategories: (product: IncomingProduct) => boolean
}

/** Stands for a category that the import would create. No real one has this id. */
const NEW_CATEGORY_ID = 0
const SOURCE_KIND = /^\w+:/

function codeOf(incoming: IncomingProduct): string | undefined {
  return firstSku(incoming) ?? firstBarcode(incoming)
}

/** One row of a price or stock list is about one variant, and its name is not the product's. */
function isAboutOneVariant(incoming: IncomingProduct, stored: StoredProduct | undefined): boolean {
  if (!stored?.options.length) return false
  if (incoming.handle || incoming.optionNames?.length) return false
  if (incoming.sourceId && incoming.sourceId === stored.sourceId) return false
  return codeOf(incoming) !== undefined
}

/** Some platforms let an unfinished product go without a name. Its SKU or its id stands in. */
function nameUnnamedDraft(incoming: IncomingProduct, issues: ImportIssue[]): void {
  if (incoming.name || !incoming.sourceId || incoming.status !== 'draft') return

  const name = firstSku(incoming) ?? incoming.sourceId.replace(SOURCE_KIND, '#')
  incoming.name = name
  issues.push({ level: 'warning', code: 'name_made_up', row: incoming.row, details: { name } })
}

/** What two of a file's products share if they are the same one. */
function identityOf(incoming: IncomingProduct, { id, name }: Step): string | number {
  return id ?? incoming.handle ?? incoming.sourceId ?? `${codeOf(incoming)} ${fold(name)}`
}

function categoryIdsOf(db: Db, incoming: IncomingProduct): number[] | undefined {
  return incoming.categories?.map(path => findCategory(db, path) ?? NEW_CATEGORY_ID)
}

function addToTotals(totals: Totals, { status, variants }: ProductDraft): void {
  const prices = variants.map(variant => variant.price).filter(price => price !== null)
  totals.products++
  if (status === 'active') totals.active++
  totals.variants += variants.length
  totals.pricedVariants += prices.length
  totals.priceSum += sum(prices)

  for (const price of prices) {
    totals.lowestPrice = Math.min(price, totals.lowestPrice ?? price)
    totals.highestPrice = Math.max(price, totals.highestPrice ?? price)
  }
}

/** Works out one product's step, and adds to the plan's issues and totals. */
function planProduct(db: Db, plan: ProductPlan, soFar: SoFar, product: IncomingProduct): Step {
  const { firstRows, reserveCategories } = soFar
  const { row } = product
  const id = findMatch(db, product, plan.sharedCodes)
  const stored = id ? readProduct(db, id) : undefined

  const variantOnly = isAboutOneVariant(product, stored)
  const incoming = variantOnly ? { row, variants: product.variants } : product
  if (!stored) nameUnnamedDraft(incoming, plan.issues)

  const name = incoming.name ?? stored?.name ?? ''
  const step: Step = { action: 'skip', id, row, name }

  function skip(code: IssueCode, details?: IssueDetails): Step {
    plan.issues.push({ level: 'error', code, row, details })
    return step
  }

  if (!name) return skip('name_missing')

  const exceeded = findExceededLimit(incoming)
  if (exceeded) return skip(exceeded.code, { max: exceeded.max })

  const identity = variantOnly ? `${id} ${codeOf(incoming)}` : identityOf(incoming, step)
  const earlierRow = firstRows.get(identity)
  if (earlierRow) return skip('product_repeated', { other: earlierRow })
  firstRows.set(identity, row)

  // They are needed only to tell whether a stored product changes.
  const categoryIds = stored && categoryIdsOf(db, incoming)
  const { reading, issues } = plan
  const context = { db, reading, issues }
  const { draft, changed, figures } = mergeProduct(incoming, stored, categoryIds, context)
  const max = LIMITS.variants
  if (draft.variants.length > max) return skip('too_many_variants', { max })

  if (!reserveCategories(incoming)) return skip('categories_full', { max: LIMITS.categories })

  addToTotals(plan.totals, draft)
  if (changed) return { ...step, action: stored ? 'update' : 'create', incoming }

  // A new figure is remembered even if it comes to the same stock.
  const areFiguresKnown = figuresByVariant(stored?.variants ?? [], figures).every(
    ({ variantId, figure }) => isRemembered(db, reading, variantId, figure),
  )
  return { ...step, action: 'unchanged', incoming: areFiguresKnown ? undefined : incoming }
}

/** Works out what importing a file's products would do. It changes nothing. */
export function planProducts(db: Db, file: CatalogFile, reading: StockReading): ProductPlan {
  const { products, skipped, issues } = file
  const plan: ProductPlan = {
    issues,
    steps: skipped.map(({ row, name }) => ({ action: 'skip', row, name })),
    totals: {
      products: 0,
      active: 0,
      variants: 0,
      pricedVariants: 0,
      priceSum: 0,
      lowestPrice: null,
      highestPrice: null,
    },
    sharedCodes: repeatedCodes(products),
    reading,
  }
  const soFar: SoFar = { firstRows: new Map(), reserveCategories: createCategoryBudget(db) }
  for (const product of consume(products)) {
    const step = planProduct(db, plan, soFar, product)
    plan.steps.push(step)
  }

  plan.steps.sort((a, b) => a.row - b.row)
  return plan
}
