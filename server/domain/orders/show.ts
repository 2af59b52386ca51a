import type { Db } from '#db/client'
import { updatedAtOf } from '#platform/changes'
import { findAddressErrors } from '#shared/addresses/rules'
import { fullName } from '#shared/catalog/products'
import { awaitsCard } from '#shared/orders/order'
import { unitsOf, type RefundLine } from '#shared/orders/refund-lines'
import { findCustomerByEmail } from '../people/customers/records'
import { findMailError } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import { findCardPayment } from './card-payments'
import { payByOf } from './manual-payments/deadlines'
import { describeDocument, documentsOf, findInvoice } from './accounting/documents'
import { listOrderEvents } from './history'
import { findOrder, getOrder, linesOf, type Order, type OrderLine } from './queries'
import {
  certainRefundsOf,
  describeRefund,
  exchangedLines,
  refundedLines,
  refundsOf,
} from './refunds/queries'
import { describeShipment, leftToReturn, leftToShip, shipmentsOf } from './fulfilment/shipments'
import { awaitsTransfer, describeBankAccount } from './manual-payments/transfer'
import { dueOf, overpaidOf } from '#shared/orders/balance'
import { describeForStaff } from '../gift-cards/list'
import { findUndoablePayment } from './manual-payments/undo-payment'
import { chosenMethodOf, paidSharesOf } from './paying/ledger'
import { giftCardsOf } from './paying/sold-gift-cards'
import { refundableBeside } from './refunds/refundable'
import { exchangesOf, owedFromExchanges } from './paying/exchanges'
import { returnsOf } from './returns/queries'
import { returnableUnits } from './returns/returnable'
import { describeReturn, returnByOf } from './returns/show'
import { answerLines, type Answered } from '#shared/questions'
import { listDownloads } from './downloads'

export type OrderSummary = ReturnType<typeof describeOrderSummary>
export type OrderDetails = ReturnType<typeof describeOrder>

type NamedLine = Pick<OrderLine, 'quantity' | 'name' | 'title'>

/** A line as text, as in "2 × Mug (Blue)". */
export function lineLabel(line: NamedLine): string {
  return `${line.quantity} × ${fullName(line.name, line.title)}`
}

/** The same, with its answers below it. */
export function lineText(line: NamedLine & Answered): string {
  return [lineLabel(line), ...answerLines(line)].join('\n')
}

/** An order as a row of a list. */
export function describeOrderSummary(order: Order) {
  const { subtotal, discount, shipping, tax, total } = order

  return {
    id: order.id,
    number: order.number,
    token: order.token,
    email: order.email,
    name: order.address.name,
    createdAt: order.createdAt,
    paymentMethod: order.paymentMethod,
    manualMethod: order.manualMethod,
    paymentStatus: order.paymentStatus,
    fulfilmentStatus: order.fulfilmentStatus,
    unitsShipped: order.unitsShipped,
    unitsToShip: order.unitsToShip,
    /** By payments of all kinds. `refunded` is not taken off. */
    paid: order.paid,
    /** What the buyer has yet to pay. */
    due: dueOf(order),
    /** The buyer has paid by a method that takes days, such as a direct debit. It can still fail. */
    paymentPending: order.paymentPending,
    refunded: order.refunded,
    /** The part of that which has paid for exchanges. */
    exchanged: order.exchanged,
    test: order.test,
    /** The day by which what is left should ship, if a lead time or a backorder has promised one. */
    shipBy: order.shipBy,
    shippingMethod: order.shippingMethod,
    /** The order whose units it replaces. */
    exchangeOfId: order.exchangeOfId,
    /** History from another shop, which is never shipped here. */
    imported: order.imported,
    importedName: order.importedName,
    /** The buyer’s bank is asking for the money back, or has taken it. */
    disputed: order.disputed,
    /** The buyer has withdrawn from it, or from a part of it. */
    withdrawn: order.withdrawn,
    totals: { subtotal, discount, shipping, tax, total },
  }
}

function describeLine(line: OrderLine, refunded: RefundLine[], exchanged: RefundLine[]) {
  return {
    id: line.id,
    productId: line.productId,
    variantId: line.variantId,
    name: line.name,
    title: line.title,
    sku: line.sku,
    imageUrl: line.imageUrl,
    unitPrice: line.unitPrice,
    quantity: line.quantity,
    discount: line.discount,
    tax: line.tax,
    total: line.total,
    shipped: line.shipped,
    refunded: unitsOf(refunded, line.id),
    /** So many of those were exchanged. */
    exchanged: unitsOf(exchanged, line.id),
    giftCard: line.giftCard,
    recipient: line.recipient,
    finalSale: line.finalSale,
    questions: line.questions,
    /** One for each question, which is '' if it was left out. */
    answers: line.answers,
    leadDays: line.leadDays,
    shipBy: line.shipBy,
    noWithdrawal: line.noWithdrawal,
    hasFiles: line.downloadId !== null,
  }
}

export function describeLines(db: Db, order: Order) {
  const refunded = refundedLines(db, order)
  const exchanged = exchangedLines(db, order)
  return linesOf(db, order.id).map(line => describeLine(line, refunded, exchanged))
}

function paymentUrlOf(db: Db, order: Order) {
  if (!awaitsCard(order) || order.withdrawn || order.paymentPending) return null
  return findCardPayment(db, order.id)?.url || null
}

function describeLink({ id, number, token }: Order) {
  return { id, number, token }
}

function hasFailedPayment(db: Db, order: Order) {
  if (order.fulfilmentStatus !== 'cancelled' || order.paymentStatus !== 'unpaid') return false
  return listOrderEvents(db, order.id).some(event => event.kind === 'payment_failed')
}

/** An order as its buyer may see it. */
export function describeOrder(db: Db, order: Order) {
  const original = order.exchangeOfId ? findOrder(db, order.exchangeOfId) : undefined

  return {
    ...describeOrderSummary(order),
    address: order.address,
    billingAddress: order.billingAddress,
    vatNumber: order.vatNumber,
    /** VIES's confirmation of that number, if the order is free of VAT for it. */
    vatProof: order.vatProof,
    note: order.note,
    formatCountry: order.formatCountry,
    currency: order.currency,
    pickup: order.pickup,
    pickupAddress: order.pickup ? readSettings(db).address : '',
    deliveryTime: order.deliveryTime,
    shipments: shipmentsOf(db, order.id).map(describeShipment),
    payBy: payByOf(db, order),
    discountCode: order.discountCode,
    taxes: order.taxes,
    pricesIncludeTax: order.pricesIncludeTax,
    payments: paidSharesOf(db, order),
    /** For what no gift card pays. */
    chosenMethod: chosenMethodOf(db, order),
    overpaid: overpaidOf(order),
    /** It is cancelled because a payment that takes days has failed. */
    paymentFailed: hasFailedPayment(db, order),
    paymentUrl: paymentUrlOf(db, order),
    paymentInstructions: awaitsTransfer(order) ? readSettings(db).paymentInstructions : '',
    bankAccount: describeBankAccount(db, order),
    lines: describeLines(db, order),
    /** Those that are open: it is paid, and their line is not refunded. */
    downloads: listDownloads(db, order),
    downloadConsent: order.downloadConsent,
    returns: returnsOf(db, order.id).map(row => describeReturn(db, row)),
    /** Until when the buyer can ask for a return. Null if they cannot. */
    returnBy: returnByOf(db, order),
    original: original ? describeLink(original) : null,
    /** The orders that have replaced some of its units. */
    exchanges: exchangesOf(db, order.id).map(describeLink),
    documents: documentsOf(db, order.id).map(document => describeDocument(order, document)),
  }
}

/** An order placed through the API may lack a region or a postcode. */
function addressErrorsOf({ demo, imported, address }: Order) {
  const hasAddress = !demo && !imported && address.line1 !== ''
  return hasAddress ? Object.keys(findAddressErrors(address)) : []
}

/** An order as staff see it, with its refunds and history. */
export function showOrderForStaff(db: Db, id: number) {
  const order = getOrder(db, id)
  const refundable = refundableBeside(db, order, certainRefundsOf(db, id))

  return {
    ...describeOrder(db, order),
    updatedAt: updatedAtOf(db, 'order', id),
    /** Send it along when you ship. It grows when the items or the address change, and with a withdrawal, a dispute or an undone payment. */
    version: order.version,
    userId: order.userId,
    customerId: findCustomerByEmail(db, order.email)?.id ?? null,
    sellerAddress: readSettings(db).address,
    addressErrors: addressErrorsOf(order),
    taxAtNewAddress: order.taxAtNewAddress,
    isInvoiced: findInvoice(db, id) !== undefined,
    /** The units of each line that are still to be sent. */
    leftToShip: leftToShip(db, order),
    leftToReturn: leftToReturn(db, order),
    /** Those that a new return can name. */
    returnable: returnableUnits(db, order),
    /** What a refund of its exchange has left with it, since sending that on has failed. */
    owedFromExchanges: owedFromExchanges(db, order),
    mailError: findMailError(db, id, order.email) ?? null,
    refunds: refundsOf(db, id).map(describeRefund),
    leftToRefund: order.imported ? [] : refundable.parts,
    /** How much of that goes back to gift cards, and how much by the order's own method. */
    refundSources: refundable.sources,
    /** The amount of the payment that can be undone. */
    undoablePayment: findUndoablePayment(db, order)?.amount ?? null,
    /** Those that it has bought, and the store credit of its refunds. */
    giftCards: giftCardsOf(db, id).map(card => describeForStaff(db, card)),
    history: listOrderEvents(db, id),
  }
}
