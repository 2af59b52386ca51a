import { isDeepStrictEqual } from 'node:util'
import type { Db } from '#db/client'
import { conflict } from '#platform/errors'
import { addressLines } from '#shared/addresses/lines'
import type { Address } from '#shared/schemas/checkout'
import type { Actor } from '../activity/log'
import { assertTaxIsKnown } from '../checkout/quote-to-order'
import { findInvoice } from '../orders/accounting/documents'
import { addOrderEvent } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import { updateOrder, type Order } from '../orders/queries'
import { assertNotAwaitingCard } from '../orders/status'
import { applyQuote, settleChanged } from './change-lines'
import { keptItemsOf, quoteAt, repriceOrder, type OrderQuote } from './reprice'
import type { VatProof } from '#shared/pricing/tax'

/** Where an order is to go, and whether VIES has confirmed its buyer. */
interface Destination {
  address: Address
  proof: VatProof | null
  /** Staff confirm a new total by sending it. */
  expectedTotal?: number
}

export function addressText(address: Address | null): string {
  if (!address) return ''
  return [...addressLines(address, address.country), address.phone].filter(Boolean).join('\n')
}

/** Rates may have changed since the order. That alone is no difference that the address makes. */
function pricesAlike(db: Db, order: Order, quote: OrderQuote) {
  const { totals, taxes, chosenShipping } = quoteAt(db, order, order.address)
  const hasSameMethod = !quote.chosenShipping || quote.chosenShipping.id === chosenShipping?.id
  return hasSameMethod && isDeepStrictEqual([totals, taxes], [quote.totals, quote.taxes])
}

/** The invoice stands, and so does the total. Staff are told what the tax would have been. */
function noteTaxDifference(db: Db, order: Order, address: Address) {
  const quote = quoteAt(db, order, address)
  assertTaxIsKnown(quote)

  const { tax } = quote.totals
  if (tax === order.tax) {
    updateOrder(db, order.id, { taxAtNewAddress: null })
  } else if (!pricesAlike(db, order, quote)) {
    updateOrder(db, order.id, { taxAtNewAddress: tax })
    addOrderEvent(db, order.id, { kind: 'tax_differs', amount: tax })
  }
}

function assertConfirmed(order: Order, { totals }: OrderQuote, expectedTotal = order.total) {
  // Stripe's page asks for the old total.
  if (totals.total !== order.total) assertNotAwaitingCard(order)
  if (totals.total === expectedTotal) return

  const { currency } = order
  const values = {
    total: { amount: totals.total, currency },
    before: { amount: order.total, currency },
  }
  throw conflict('total_changed', values, { text: 'total_changed_by_address', data: { totals } })
}

function priceAgain(db: Db, actor: Actor, order: Order, destination: Destination) {
  const { address: place, proof, expectedTotal } = destination
  const quote = repriceOrder(db, order, { items: keptItemsOf(db, order), place, proof })
  assertTaxIsKnown(quote)

  if (pricesAlike(db, order, quote)) {
    updateOrder(db, order.id, {
      taxCountry: quote.taxedAt.country,
      taxRegion: quote.taxedAt.region,
      vatProof: quote.vatProof,
    })
    return
  }

  assertConfirmed(order, quote, expectedTotal)
  const repriced = applyQuote(db, actor, order, quote)
  addOrderEvent(db, order.id, { kind: 'repriced', amount: repriced.total, actor: actor.name })
  settleChanged(db, actor, repriced)
  mailBuyer(db, 'changed', repriced)
}

export function changeAddress(db: Db, actor: Actor, order: Order, address: Address): void {
  const oldValue = addressText(order.address)
  const newValue = addressText(address)
  updateOrder(db, order.id, { address })
  addOrderEvent(db, order.id, { kind: 'address_changed', oldValue, newValue, actor: actor.name })
}

/**
 * Until it has an invoice, an order is priced for where it goes and for who buys it. Call it inside a
 * transaction, with the order as it was before its address or VAT number changed.
 */
export function followDestination(
  db: Db,
  actor: Actor,
  order: Order,
  destination: Destination,
): void {
  const wasTaxedElsewhere = order.imported || order.address.country === ''
  if (wasTaxedElsewhere || order.fulfilmentStatus === 'cancelled') return

  if (findInvoice(db, order.id)) noteTaxDifference(db, order, destination.address)
  else priceAgain(db, actor, order, destination)
}
