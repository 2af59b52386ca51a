import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { cartLines, products, variants } from '#db/schema'
import { maxQuantityOf, variantTitle } from '#shared/catalog/products'
import { taxClassOf } from '#shared/pricing/tax'
import { firstImageUrl } from '../catalog/browsing/cards'
import type { Product, Variant } from '../catalog/queries'
import { asShown } from '../catalog/shown-prices'
import {
  checkDiscountCode,
  type AppliedDiscount,
  type CheckedCode,
} from '../pricing/discount-codes'
import type { Cart } from './owner'
import { findUnpaidOrder, type UnpaidOrder } from './unpaid-order'
import { hasRecipient, type Recipient } from '#shared/gift-cards'
import { findGiftCardByHash, type GiftCard } from '../gift-cards/cards'
import type { DiscountTerms, Item } from '#shared/pricing/totals'
import type { Question } from '#shared/questions'
import { hasFiles, isShippedVariant } from '../downloads/variant-files'
import { matchAnswers } from '../questions/answers'
import { isDeliveredByItself } from '#shared/orders/order'

type LineProblem = 'unavailable' | 'sold_out' | 'short' | 'unanswered'

export interface CartLine {
  /** 0 for an item that is in no cart. */
  id: number
  variantId: number
  quantity: number
  productId: number | null
  name: string
  /** The variant's options, as in "Large / Blue". */
  title: string
  slug: string | null
  sku: string | null
  imageUrl: string | null
  unitPrice: number
  maxQuantity: number
  giftCard: boolean
  recipient: Recipient | null
  questions: Question[]
  /** One for each question, which is '' if it was left out. */
  answers: string[]
  /** It is made to order, and ships so many days later. */
  leadDays: number | null
  /** The day on which it is expected to ship, if the stock does not cover it and staff have said. */
  backorderOn: string | null
  noWithdrawal: boolean
  hasFiles: boolean
  /** Why the line cannot be bought, or null if it can. */
  problem: LineProblem | null
}

/** What shipping and tax go by, and what an order keeps. No shopper's cart shows it. */
interface Goods {
  taxClass: string
  needsShipping: boolean
  /** In grams, of one unit. */
  weight: number
  cost: number | null
  finalSale: boolean
  downloadId?: number | null
}

export type BuyableLine = CartLine & Goods

/** A cart at today's prices. */
export interface CartContents {
  lines: CartLine[]
  /** The lines without a problem. */
  buyable: BuyableLine[]
  /** The code that the shopper entered, whether or not it applies. */
  checkedCode?: CheckedCode
  /** The code's discount, if it applies. */
  discount?: AppliedDiscount
  /** Those that the shopper entered, whether or not they can pay. */
  giftCards: GiftCard[]
  unpaidOrder: UnpaidOrder | null
}

/** What pricing needs to know of some items, whether or not they are in a cart. */
export interface Purchase<Line extends PurchaseItem = PurchaseItem> {
  buyable: Line[]
  discount?: DiscountTerms & { variantIds?: number[] }
  giftCards: GiftCard[]
  /** One that staff have set, in place of the method's own. */
  shippingPrice?: number | null
}

export type PurchaseItem = Item & Goods

interface VariantRow {
  variant: Variant | null
  product: Pick<Product, keyof typeof VARIANT_ROW.product> | null
  productImageUrl: string | null
}

/** The columns that a line is made from. */
export const VARIANT_ROW = {
  variant: variants,
  product: {
    name: products.name,
    slug: products.slug,
    status: products.status,
    taxClass: products.taxClass,
    needsShipping: products.needsShipping,
    giftCard: products.giftCard,
    finalSale: products.finalSale,
    questions: products.questions,
    leadDays: products.leadDays,
    noWithdrawal: products.noWithdrawal,
  },
  productImageUrl: firstImageUrl,
}

const selectLines = prepared(db =>
  db
    .select({ line: cartLines, ...VARIANT_ROW })
    .from(cartLines)
    .leftJoin(variants, eq(variants.id, cartLines.variantId))
    .leftJoin(products, eq(products.id, variants.productId))
    .where(eq(cartLines.cartId, placeholder('cartId')))
    .orderBy(cartLines.id),
)

function stockProblem(quantity: number, maxQuantity: number): LineProblem | null {
  if (maxQuantity === 0) return 'sold_out'
  if (quantity > maxQuantity) return 'short'
  return null
}

function storedPartOf({ id, recipient }: typeof cartLines.$inferSelect) {
  return { id, recipient: hasRecipient(recipient) ? recipient : null }
}

/** A product that left the shop shows nothing that the shopper had not already seen. */
function unavailableLine(line: typeof cartLines.$inferSelect): CartLine {
  return {
    ...storedPartOf(line),
    giftCard: false,
    questions: [],
    answers: line.answers.map(answer => answer.text),
    leadDays: null,
    backorderOn: null,
    noWithdrawal: false,
    hasFiles: false,
    variantId: line.variantId,
    quantity: line.quantity,
    productId: null,
    name: line.productName,
    title: '',
    slug: null,
    sku: null,
    imageUrl: null,
    unitPrice: 0,
    maxQuantity: 0,
    problem: 'unavailable',
  }
}

/**
 * `held` units are the buyer's already, as when an order is changed. It is negative for units that
 * another line wants. Undefined if it is not on sale.
 */
export function toCartLine(
  { variant, product, productImageUrl }: VariantRow,
  quantity: number,
  held = 0,
): { line: CartLine; goods: Goods } | undefined {
  if (!variant || product?.status !== 'active') return undefined

  const { price } = asShown(variant)
  if (price === null) return undefined

  const stock = variant.stock === null ? null : variant.stock + held
  const maxQuantity = maxQuantityOf({ ...variant, stock })
  const needsShipping = isShippedVariant(variant, product)
  const isDownloadOnly = hasFiles(variant) && !needsShipping
  const isBackordered = variant.backorder && stock !== null && stock < quantity
  const line = {
    id: 0,
    recipient: null,
    giftCard: product.giftCard,
    questions: product.questions,
    answers: product.questions.map(() => ''),
    leadDays: isDownloadOnly ? null : product.leadDays,
    backorderOn: isBackordered ? variant.backorderOn : null,
    noWithdrawal: product.noWithdrawal,
    hasFiles: hasFiles(variant),
    variantId: variant.id,
    quantity,
    productId: variant.productId,
    name: product.name,
    title: variantTitle(variant.options),
    slug: product.slug,
    sku: variant.sku,
    imageUrl: variant.imageUrl ?? productImageUrl,
    unitPrice: price,
    maxQuantity,
    problem: stockProblem(quantity, maxQuantity),
  }

  const taxClass = taxClassOf(variant, product)
  const weight = variant.weight ?? 0
  const goods = {
    taxClass,
    needsShipping,
    weight,
    cost: variant.cost,
    finalSale: product.finalSale || product.noWithdrawal,
    downloadId: hasFiles(variant) ? variant.id : null,
  }
  return { line, goods }
}

function readLines(db: Db, cartId: number): Pick<CartContents, 'lines' | 'buyable'> {
  const lines: CartLine[] = []
  const buyable: BuyableLine[] = []
  const unitsByVariant = new Map<number, number>()

  for (const row of selectLines(db).all({ cartId })) {
    const { variantId, quantity } = row.line
    const inEarlierLines = unitsByVariant.get(variantId) ?? 0
    const onSale = toCartLine(row, quantity, -inEarlierLines)
    if (!onSale) {
      lines.push(unavailableLine(row.line))
      continue
    }

    const { answers, fit } = matchAnswers(onSale.line.questions, row.line.answers)
    const problem = onSale.line.problem ?? (fit ? null : 'unanswered')
    const line: CartLine = { ...onSale.line, ...storedPartOf(row.line), answers, problem }
    lines.push(line)
    if (line.problem) continue

    buyable.push({ ...line, ...onSale.goods })
    unitsByVariant.set(variantId, inEarlierLines + quantity)
  }
  return { lines, buyable }
}

/** Without a cart, the contents are empty. */
export function readContents(db: Db, cart?: Cart): CartContents {
  if (!cart) return { lines: [], buyable: [], giftCards: [], unpaidOrder: null }

  const { lines, buyable } = readLines(db, cart.id)
  const unpaidOrder = lines.length === 0 ? findUnpaidOrder(db, cart.id) : null
  const giftCards = cart.giftCardHashes.flatMap(hash => findGiftCardByHash(db, hash) ?? [])
  if (!cart.discountCode) return { lines, buyable, giftCards, unpaidOrder }

  const checkedCode = checkDiscountCode(db, cart.discountCode, buyable, { userId: cart.userId })
  const discount = checkedCode.problem ? undefined : checkedCode.discount
  return { lines, buyable, giftCards, unpaidOrder, checkedCode, discount }
}

/** An empty cart counts as shipped, so that its quote lists the methods. */
export function isShipped({ buyable }: Purchase): boolean {
  return buyable.length === 0 || buyable.some(line => line.needsShipping)
}

/** Such an order needs no more of an address than its tax does. A gift card may come along. */
export function isOnlyDownloads({ buyable }: CartContents): boolean {
  return buyable.some(line => line.hasFiles) && buyable.every(isDeliveredByItself)
}
