import { write, type Db } from '#db/client'
import { invalid } from '#platform/errors'
import { addressLines } from '#shared/address'
import { awaitsCard } from '#shared/orders'
import { priceCart } from '#shared/pricing'
import type { Address } from '#shared/schemas/checkout'
import type { ContactInput } from '#shared/schemas/orders'
import type { Actor } from '../activity/log'
import { findProduct } from '../catalog/queries'
import { findTax } from '../checkout/quote'
import { assertTaxIsKnown } from '../checkout/quote-to-order'
import { recountCustomer } from '../customers/records'
import { findInvoice } from '../orders/documents'
import { addOrderEvent, logOrderActivity } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import { assertAsSeen, getOrder, linesOf, updateOrder, type Order } from '../orders/queries'
import { indexOrder } from '../orders/search'
import { dropUnsentMails } from '../outbox/queue'
import { readSettings } from '../settings/settings'

interface ContactResult {
  id: number
  /** Null if the address makes no difference to the tax. */
  taxDifference: { charged: number; atNewAddress: number } | null
}

/** The tax on the order's own prices, by today's rates and classes. */
function taxAt(db: Db, order: Order, address: Address) {
  const settings = readSettings(db)
  const { rates, unknownField } = findTax(db, settings, address, order.pickup)

  const items = linesOf(db, order.id).map(({ productId, unitPrice, quantity }) => {
    const product = productId ? findProduct(db, productId) : undefined
    return {
      unitPrice,
      quantity,
      taxClass: product?.taxClass,
      needsShipping: product?.needsShipping,
    }
  })
  const { totals } = priceCart(items, {
    discount: { kind: 'amount', value: order.discount },
    shipping: order.shipping,
    rates,
    pricesIncludeTax: order.pricesIncludeTax,
    taxShipping: settings.taxShipping,
  })
  return { tax: totals.tax, unknownField }
}

/** Rates may have changed since the order. That alone is no difference that the address makes. */
function findTaxAtNewAddress(db: Db, order: Order, address: Address) {
  const atNewAddress = taxAt(db, order, address)
  assertTaxIsKnown(atNewAddress)

  if (atNewAddress.tax === order.tax) return null
  if (atNewAddress.tax === taxAt(db, order, order.address).tax) return order.taxAtNewAddress
  return atNewAddress.tax
}

function addressText(address: Address) {
  return [...addressLines(address, address.country), address.phone].filter(Boolean).join('\n')
}

/** The buyer has agreed to the total, so it stays. So does an invoice that has been issued. */
function changeAddress(db: Db, actor: Actor, order: Order, address: Address) {
  const wasTaxedElsewhere = order.imported || order.address.country === ''
  const taxAtNewAddress = wasTaxedElsewhere ? null : findTaxAtNewAddress(db, order, address)
  updateOrder(db, order.id, { address, taxAtNewAddress })

  const movesTaxPlace = taxAtNewAddress === null && !order.pickup && !findInvoice(db, order.id)
  if (movesTaxPlace) {
    updateOrder(db, order.id, { taxCountry: address.country, taxRegion: address.region })
  }

  const oldValue = addressText(order.address)
  const newValue = addressText(address)
  addOrderEvent(db, order.id, { kind: 'address_changed', oldValue, newValue, actor: actor.name })

  if (taxAtNewAddress !== null && taxAtNewAddress !== order.taxAtNewAddress) {
    addOrderEvent(db, order.id, { kind: 'tax_differs', amount: taxAtNewAddress })
  }
}

/** What went to the old address may have reached nobody, so the new one is told where things stand. */
function changeEmail(db: Db, actor: Actor, order: Order, email: string) {
  const changed = updateOrder(db, order.id, { email })
  const oldValue = order.email
  addOrderEvent(db, order.id, {
    kind: 'email_changed',
    oldValue,
    newValue: email,
    actor: actor.name,
  })

  dropUnsentMails(db, order.id, mail => mail.to === order.email && mail.kind !== 'newOrder')
  if (order.fulfilmentStatus === 'cancelled' || awaitsCard(order)) return
  mailBuyer(db, order.unitsShipped === 0 ? 'confirmation' : 'changed', changed)
}

export function changeContact(
  db: Db,
  actor: Actor,
  id: number,
  input: ContactInput,
): ContactResult {
  return write(db, () => {
    const before = getOrder(db, id)
    assertAsSeen(before, input.version)

    const { email = before.email, address = before.address } = input
    if (email === '' && before.email !== '') throw invalid('email_needed', 'email')

    const changes: string[] = []
    if (addressText(address) !== addressText(before.address)) {
      changeAddress(db, actor, before, address)
      changes.push('address')
    }
    if (email !== before.email) {
      changeEmail(db, actor, before, email)
      changes.push('email')
    }

    if (changes.length > 0) {
      const changed = updateOrder(db, id, { version: before.version + 1 })
      indexOrder(db, changed)
      for (const buyer of new Set([before.email, email])) recountCustomer(db, buyer)
      logOrderActivity(db, actor, 'updated', changed, changes)
    }

    const { tax: charged, taxAtNewAddress: atNewAddress } = getOrder(db, id)
    return { id, taxDifference: atNewAddress === null ? null : { charged, atNewAddress } }
  })
}
