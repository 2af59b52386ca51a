import { divideRounded, share, spread, sum } from '../pricing/money'
import type { LineUnits } from './order'
import { rateKeyOf, taxOf, type Taxed } from '../pricing/tax'

// An order's parts are its lines, and then its shipping. A refund, and what is left after it, is a
// list with a refund line for every part, in that same order. The back office shows a refund by the same
// functions that the server makes it by.

export interface RefundLine extends Taxed {
  /** Null for shipping. */
  lineId: number | null
  quantity: number
  isGiftCard?: boolean
}

/** What is left of a part. Gift cards differ, since each is worth only what is unspent on it. */
export interface RefundablePart extends RefundLine {
  /** Highest first. */
  unitValues?: number[]
}

/** Either units and shipping, or a plain amount. */
export interface RefundChoice {
  /** A line may be named twice: for units that have not left, and for `returned` ones. */
  lines?: { id: number; quantity: number; returned?: boolean }[]
  shipping?: boolean
  amount?: number
}

type Portion = Pick<RefundLine, 'quantity' | 'total'>

/** Taxes are added up in millionths of a minor unit before they are rounded. */
const MILLION = 1_000_000n

export function totalOf(refundLines: Taxed[]): number {
  return sum(refundLines.map(refundLine => refundLine.total))
}

export function totalTaxOf(refundLines: Taxed[]): number {
  return sum(refundLines.map(taxOf))
}

/** The units of one line in a list of lines' units. */
export function quantityIn(units: LineUnits[], lineId: number): number {
  const ofLine = units.filter(({ id }) => id === lineId)
  return sum(ofLine.map(({ quantity }) => quantity))
}

/** The units of one line in some refund lines. */
export function unitsOf(refundLines: RefundLine[], lineId: number): number {
  const ofLine = refundLines.filter(refundLine => refundLine.lineId === lineId)
  return sum(ofLine.map(refundLine => refundLine.quantity))
}

function combine(first: RefundLine[], second: RefundLine[], sign: 1 | -1): RefundLine[] {
  return first.map((part, partIndex) => {
    const other = second[partIndex]!
    const taxes = part.taxes.map((tax, index) => ({
      ...tax,
      amount: tax.amount + sign * other.taxes[index]!.amount,
    }))
    const quantity = part.quantity + sign * other.quantity
    return { ...part, quantity, total: part.total + sign * other.total, taxes }
  })
}

export function add(first: RefundLine[], second: RefundLine[]): RefundLine[] {
  return combine(first, second, 1)
}

export function subtract(whole: RefundLine[], taken: RefundLine[]): RefundLine[] {
  return combine(whole, taken, -1)
}

/** Takes so much of each part, with its share of the taxes. Each rate is rounded once. */
function take(left: RefundLine[], wanted: Portion[]): RefundLine[] {
  const exactSoFar = new Map<string, bigint>()

  return left.map((part, index) => {
    const { quantity, total } = wanted[index]!

    const taxes = part.taxes.map(tax => {
      const exact = (BigInt(tax.amount) * BigInt(total) * MILLION) / BigInt(part.total || 1)
      const before = exactSoFar.get(rateKeyOf(tax)) ?? 0n
      const after = before + exact
      exactSoFar.set(rateKeyOf(tax), after)
      return { ...tax, amount: divideRounded(after, MILLION) - divideRounded(before, MILLION) }
    })
    return { lineId: part.lineId, isGiftCard: part.isGiftCard, quantity, total, taxes }
  })
}

/** Spreads an amount over what is left, and takes no units. It reaches gift cards only after all else. */
export function takeMoney(left: RefundLine[], amount: number): RefundLine[] {
  const goods = left.map(part => (part.isGiftCard ? 0 : part.total))
  const giftCards = left.map(part => (part.isGiftCard ? part.total : 0))
  const forGoods = Math.min(amount, sum(goods))
  const fromGoods = spread(forGoods, goods)
  const fromGiftCards = spread(amount - forGoods, giftCards)

  const wanted = fromGoods.map((total, index) => ({
    quantity: 0,
    total: total + fromGiftCards[index]!,
  }))
  return take(left, wanted)
}

/** An amount stands for no units, unless it is all that is left. */
function takeAmount(left: RefundLine[], amount: number): RefundLine[] {
  return amount === totalOf(left) ? take(left, left) : takeMoney(left, amount)
}

/** Each unit takes its share of what is left of its line, so the last one takes the rest. */
function valueOfUnits(part: RefundablePart, quantity: number): number {
  if (quantity === 0) return 0
  if (part.unitValues) return Math.min(part.total, sum(part.unitValues.slice(0, quantity)))
  return share(part.total, quantity, part.quantity)
}

function takeUnits(left: RefundablePart[], { lines = [], shipping }: RefundChoice): RefundLine[] {
  const wanted = left.map(part => {
    if (part.lineId === null) return { quantity: 0, total: shipping ? part.total : 0 }

    const quantity = quantityIn(lines, part.lineId)
    return { quantity, total: valueOfUnits(part, quantity) }
  })
  return take(left, wanted)
}

/** What a refund takes of each part. The choice must not be more than is left. */
export function refundLinesFor(left: RefundablePart[], choice: RefundChoice): RefundLine[] {
  return choice.amount ? takeAmount(left, choice.amount) : takeUnits(left, choice)
}
