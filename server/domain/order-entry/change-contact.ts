import type { Db } from '#db/client'
import { conflict, invalid } from '#platform/errors'
import { releaseKey } from '#platform/idempotency'
import { writeWhenFree } from '#platform/locks'
import { newToken } from '#platform/tokens'
import { awaitsCard } from '#shared/orders/order'
import type { ContactInput } from '#shared/schemas/orders'
import { findUserByEmail } from '../people/users/queries'
import type { Actor } from '../activity/log'
import { checkVatNumber } from '../checkout/vat-number'
import { recountCustomer } from '../people/customers/records'
import { findInvoice } from '../orders/accounting/documents'
import { addOrderEvent, logOrderActivity } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import { assertAsSeen, getOrder, updateOrder, type Order } from '../orders/queries'
import { indexOrder } from '../orders/search'
import { dropUnsentMails } from '../outbox/queue'
import { addressText, changeAddress, followDestination } from './change-address'
import type { Config } from '#platform/config'
import type { VatProof } from '#shared/pricing/tax'
import { checkBusiness } from '../checkout/businesses'

interface ContactResult {
  id: number
  /** For an invoiced order. Null if the address makes no difference to the tax. */
  taxDifference: { charged: number; atNewAddress: number } | null
}

type Billing = Pick<Order, 'billingAddress' | 'vatNumber'>

function billingText({ billingAddress, vatNumber }: Billing) {
  return `${addressText(billingAddress)}\n${vatNumber}`.trim()
}

function changeBilling(db: Db, actor: Actor, order: Order, billing: Billing) {
  const { id, number } = order
  if (findInvoice(db, id))
    throw conflict('order_invoiced', { number }, { text: 'billing_invoiced' })

  updateOrder(db, id, billing)
  const oldValue = billingText(order)
  const newValue = billingText(billing)
  addOrderEvent(db, id, { kind: 'billing_changed', oldValue, newValue, actor: actor.name })
}

/** Anyone can register any address, so an account gets the order only if it has proved that one. */
function ownerFor(db: Db, order: Order, email: string) {
  const account = findUserByEmail(db, email)
  if (!account) return null
  const hasPlacedIt = account.id === order.userId
  return account.emailVerified || hasPlacedIt ? account.id : null
}

/** The order changes hands: no link, account, cart or key that led to it does so any more. */
function changeEmail(db: Db, actor: Actor, order: Order, email: string) {
  const changed = updateOrder(db, order.id, {
    email,
    token: newToken(),
    userId: ownerFor(db, order, email),
    cartId: null,
  })
  releaseKey(db, order.idempotencyKey)

  const event = { oldValue: order.email, newValue: email, actor: actor.name }
  addOrderEvent(db, order.id, { kind: 'email_changed', ...event })

  dropUnsentMails(db, order.id, mail => mail.to === order.email && mail.kind !== 'newOrder')

  // The new address is sent the new link, and told where things stand.
  const isAsPlaced = order.unitsShipped === 0 && !awaitsCard(order)
  mailBuyer(db, isAsPlaced ? 'confirmation' : 'changed', changed)
}

/** Returns the names of what has changed. */
function applyChanges(
  db: Db,
  actor: Actor,
  before: Order,
  input: ContactInput,
  proof: VatProof | null,
) {
  const { email = before.email, address = before.address, expectedTotal } = input
  const { billingAddress = before.billingAddress, vatNumber = before.vatNumber } = input
  if (email === '' && before.email !== '') throw invalid('email_needed', 'email')

  const changes: string[] = []
  const billing = { billingAddress, vatNumber }
  if (billingText(billing) !== billingText(before)) {
    changeBilling(db, actor, before, billing)
    changes.push('billing')
  }
  if (addressText(address) !== addressText(before.address)) {
    changeAddress(db, actor, before, address)
    changes.push('address')
  }
  const isOtherBusiness = vatNumber !== before.vatNumber && (proof ?? before.vatProof) !== null
  if (changes.includes('address') || isOtherBusiness) {
    followDestination(db, actor, before, { address, proof, expectedTotal })
  }
  // Last, so that no mail about the other changes goes to the old address.
  if (email !== before.email) {
    changeEmail(db, actor, before, email)
    changes.push('email')
  }
  return changes
}

async function withCheckedVatNumber(order: Order, input: ContactInput): Promise<ContactInput> {
  const { vatNumber, address = order.address, billingAddress = order.billingAddress } = input
  if (vatNumber === undefined || vatNumber === order.vatNumber) return input

  const { country } = billingAddress ?? address
  return { ...input, vatNumber: await checkVatNumber(vatNumber, country) }
}

/** The confirmation that an order has stands for as long as its number does. */
async function findProof(db: Db, config: Config, order: Order, input: ContactInput) {
  const { vatNumber = order.vatNumber, address = order.address } = input
  if (order.vatProof && vatNumber === order.vatNumber) return order.vatProof
  if (findInvoice(db, order.id)) return null

  const { billingAddress = order.billingAddress } = input
  const buyer = { vatNumber, country: address.country, billingCountry: billingAddress?.country }
  const business = await checkBusiness(db, config, buyer, 'quote')
  return business?.proof ?? null
}

/** Corrects who an order is for: its email address, where it goes, and whom it is billed to. */
export async function changeContact(
  db: Db,
  config: Config,
  actor: Actor,
  id: number,
  typed: ContactInput,
): Promise<ContactResult> {
  const input = await withCheckedVatNumber(getOrder(db, id), typed)
  const proof = await findProof(db, config, getOrder(db, id), input)

  return writeWhenFree(db, () => {
    const before = getOrder(db, id)
    assertAsSeen(before, input.version)

    const changes = applyChanges(db, actor, before, input, proof)
    if (changes.length > 0) {
      const changed = updateOrder(db, id, { version: before.version + 1 })
      indexOrder(db, changed)
      for (const buyer of new Set([before.email, changed.email])) recountCustomer(db, buyer)
      logOrderActivity(db, actor, 'updated', changed, changes)
    }

    const { tax: charged, taxAtNewAddress: atNewAddress } = getOrder(db, id)
    return { id, taxDifference: atNewAddress === null ? null : { charged, atNewAddress } }
  })
}
