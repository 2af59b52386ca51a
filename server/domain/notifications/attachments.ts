import type { Db } from '#db/client'
import { documentsOf, findInvoice, type Document } from '../orders/accounting/documents'
import { shipmentsOf } from '../orders/fulfilment/shipments'
import type { Mail } from '../outbox/queue'

const WITH_INVOICE: Mail['kind'][] = ['confirmation', 'paid', 'reopened', 'changed']
const WITH_LAST_CREDIT_NOTE: Mail['kind'][] = ['cancelled', 'returned', 'overdue']

/** The invoice or the credit note that came about with what a mail tells of, if there is one. */
export function findAttachedDocument(db: Db, mail: Mail): Document | undefined {
  const { kind, orderId, refundId, shipmentId } = mail
  if (!orderId) return undefined

  const documents = documentsOf(db, orderId)
  if (refundId) return documents.find(document => document.refundId === refundId)
  if (WITH_LAST_CREDIT_NOTE.includes(kind)) {
    return documents.findLast(document => document.content.cause === 'cancelled')
  }

  const invoice = findInvoice(db, orderId)
  if (WITH_INVOICE.includes(kind)) return invoice

  const isFirstParcel = kind === 'shipped' && shipmentsOf(db, orderId)[0]?.id === shipmentId
  return isFirstParcel && invoice?.content.cause === 'shipped' ? invoice : undefined
}
