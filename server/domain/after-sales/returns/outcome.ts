import type { Db } from '#db/client'
import { conflict, invalid } from '#platform/errors'
import {
  quantityIn,
  refundLinesFor,
  subtract,
  takeMoney,
  totalOf,
  type RefundLine,
} from '#shared/orders/refund-lines'
import { sum } from '#shared/pricing/money'
import type { ReceiveInput } from '#shared/schemas/returns'
import { atValueOf, keepingTaxes, withAnswersOf } from '../exchanges/price'
import { splitValue, type Split } from '../exchanges/settle'
import {
  plainItem,
  quoteWithFreeDelivery,
  type OrderItem,
  type OrderQuote,
} from '../../order-entry/reprice'
import { readSettings } from '../../settings/settings'
import { getOrder, linesOf, type Order } from '../../orders/queries'
import { leftToRefund } from '../../orders/refunds/queries'
import {
  getOpenReturn,
  linesOfReturn,
  returnsOf,
  type Return,
  type ReturnLine,
} from '../../orders/returns/queries'
import { assertTakesReturns } from './request'
import { unitsWithBuyer } from '../../orders/returns/returnable'

// What receiving a return would come to. Nothing here writes, so staff see it before they confirm.

export interface ReturnOutcome extends Split {
  /** As they have come. */
  lines: ReturnLine[]
  /** That of the exchange's order, if there is one. */
  quote?: OrderQuote
  feeLines: RefundLine[]
  refundsShipping: boolean
}

function linesAsReceived(db: Db, returnId: number, { lines }: ReceiveInput): ReturnLine[] {
  const requested = linesOfReturn(db, returnId)
  if (!lines) return requested

  for (const [index, { id, quantity }] of lines.entries()) {
    const line = requested.find(({ lineId }) => lineId === id)
    if (!line) throw invalid('line_not_in_return', `lines.${index}.id`)
    if (quantity > line.quantity) {
      throw conflict(
        'return_too_many',
        { left: line.quantity },
        { field: `lines.${index}.quantity` },
      )
    }
  }

  return requested.map(line => {
    const {
      quantity = 0,
      damaged = 0,
      refundInstead,
    } = lines.find(({ id }) => id === line.lineId) ?? {}
    const isExchanged = quantity > 0 && !refundInstead
    return { ...line, quantity, damaged, exchangeFor: isExchanged ? line.exchangeFor : null }
  })
}

/** Staff may have refunded them since the return was requested. */
function assertStillWithBuyer(db: Db, order: Order, lines: ReturnLine[]) {
  if (lines.every(line => line.quantity === 0)) throw invalid('return_empty', 'lines')

  const withBuyer = unitsWithBuyer(db, order)
  for (const { lineId, quantity } of lines) {
    const left = quantityIn(withBuyer, lineId)
    if (quantity > left) throw conflict('return_too_many', { left })
  }
}

function isNowhereNegative(parts: RefundLine[]) {
  return parts.every(part => part.total >= 0 && part.taxes.every(tax => tax.amount >= 0))
}

/** An earlier return's fee is still on the order, and is no part of what the next units are worth. */
function leftWithoutFees(db: Db, order: Order) {
  let left = leftToRefund(db, order)

  for (const { feeLines } of returnsOf(db, order.id)) {
    const rest = feeLines && subtract(left, feeLines)
    if (rest && isNowhereNegative(rest)) left = rest
  }
  return left
}

function unitsOfLines(lines: ReturnLine[]) {
  return lines.map(({ lineId, quantity }) => ({ id: lineId, quantity }))
}

function quoteFor(db: Db, order: Order, lines: ReturnLine[], values: RefundLine[]) {
  if (lines.length === 0) return undefined
  const orderLines = linesOf(db, order.id)

  const items = lines.map(({ lineId, quantity, exchangeFor, replacement, held }): OrderItem => {
    const { isEven, ...goods } = replacement!
    const units = { variantId: exchangeFor, quantity, giftCard: false, recipient: null }
    const plain = { ...plainItem({ ...goods, ...units }), taken: Math.min(held, quantity) }
    const was = orderLines.find(({ id }) => id === lineId)!
    const item = withAnswersOf(was, plain)
    if (!isEven) return item

    return atValueOf(
      order,
      was,
      item,
      values.find(value => value.lineId === lineId)!,
    )
  })
  return keepingTaxes(order, quoteWithFreeDelivery(db, order, items))
}

function usualFee(db: Db, { reason }: Return) {
  return reason === 'withdrawal' || reason === 'faulty' ? 0 : readSettings(db).returnFee
}

function isWholeWithdrawal({ reason }: Return, left: RefundLine[], refunded: ReturnLine[]) {
  const goods = left.filter(part => !part.isGiftCard)
  const unitsLeft = sum(goods.map(part => part.quantity))
  return reason === 'withdrawal' && sum(refunded.map(line => line.quantity)) === unitsLeft
}

export function outcomeOf(db: Db, order: Order, row: Return, input: ReceiveInput): ReturnOutcome {
  assertTakesReturns(order)
  const lines = linesAsReceived(db, row.id, input)
  assertStillWithBuyer(db, order, lines)

  const toExchange = lines.filter(line => line.exchangeFor !== null)
  const toRefund = lines.filter(line => line.exchangeFor === null)
  const left = leftWithoutFees(db, order)
  const refundsShipping = input.shipping ?? isWholeWithdrawal(row, left, toRefund)
  const exchanged = refundLinesFor(left, { lines: unitsOfLines(toExchange) })
  const others = refundLinesFor(left, { lines: unitsOfLines(toRefund), shipping: refundsShipping })

  const quote = quoteFor(db, order, toExchange, exchanged)
  const { forExchange, forBuyer } = splitValue(exchanged, others, quote?.totals.total ?? 0)
  const fee = Math.min(input.fee ?? usualFee(db, row), totalOf(forBuyer))
  const feeLines = takeMoney(forBuyer, fee)

  return {
    lines,
    quote,
    forExchange,
    forBuyer: subtract(forBuyer, feeLines),
    feeLines,
    refundsShipping,
  }
}

export function describeOutcome(outcome: ReturnOutcome) {
  const newTotal = outcome.quote?.totals.total

  return {
    /** What the buyer gets back. */
    refund: totalOf(outcome.forBuyer),
    fee: totalOf(outcome.feeLines),
    shipping: outcome.refundsShipping,
    /** What is still to pay for the exchange. Null without one. */
    due: newTotal === undefined ? null : newTotal - totalOf(outcome.forExchange),
  }
}

export function showReturnQuote(db: Db, id: number, input: ReceiveInput) {
  const row = getOpenReturn(db, id)
  return describeOutcome(outcomeOf(db, getOrder(db, row.orderId), row, input))
}
