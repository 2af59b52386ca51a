import { and, eq, gt } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { customers } from '#db/schema'
import { changesFilter, changesSort, latestChangeOf, updatedAtOf } from '#platform/changes'
import { csvFile } from '#platform/csv'
import { containsWords, listPage, listPageInSteps } from '#platform/lists'
import { assertNotStale, getRow } from '#platform/rows'
import { dayIn } from '#platform/time'
import { currencyDigits, toDecimal } from '#shared/pricing/money'
import type { CustomerInput, CustomersQuery } from '#shared/schemas/customers'
import { findUserByEmail } from '../users/queries'
import { logActivity, type Actor } from '../../activity/log'
import { findLatestOrder, type Customer } from './records'
import { readSettings } from '../../settings/settings'

const BATCH_SIZE = 200
const CSV_HEADER = ['Email', 'Name', 'Orders', 'Spend', 'Currency', 'Last order', 'Account', 'Note']

function describeCustomer(db: Db, customer: Customer) {
  const { id, version, email, name, orders, spend, lastOrderAt, note } = customer
  const userId = findUserByEmail(db, email)?.id ?? null
  const updatedAt = updatedAtOf(db, 'customer', id)
  return { id, version, email, name, orders, spend, lastOrderAt, note, userId, updatedAt }
}

function customersFilter(db: Db, query: CustomersQuery) {
  return and(
    containsWords(customers.searchText, query.q),
    changesFilter(db, 'customer', customers, query),
  )
}

export async function listCustomers(db: Db, query: CustomersQuery) {
  const asOf = latestChangeOf(db, 'customer')
  const readPage = query.updatedSince ? listPageInSteps : listPage
  const list = await readPage(db, customers, query, {
    where: customersFilter(db, query),
    sortBy: {
      name: customers.searchText,
      email: customers.email,
      orders: customers.orders,
      spend: customers.spend,
      lastOrderAt: customers.lastOrderAt,
    },
    defaultSort: changesSort(query) ?? '-lastOrderAt',
    toItem: customer => describeCustomer(db, customer),
  })
  return { ...list, asOf }
}

/** With the address that they last used. */
export function showCustomer(db: Db, id: number) {
  const customer = getRow(db, customers, id)
  const orderedTo = findLatestOrder(db, customer.email)?.address
  const saved = findUserByEmail(db, customer.email)?.address ?? customer.address
  return { ...describeCustomer(db, customer), address: orderedTo?.line1 ? orderedTo : saved }
}

export function saveCustomerNote(
  db: Db,
  actor: Actor,
  id: number,
  input: CustomerInput,
): { id: number } {
  return write(db, () => {
    const customer = getRow(db, customers, id)
    assertNotStale(customer, input.version)

    const values = { note: input.note, version: customer.version + 1 }
    db.update(customers).set(values).where(eq(customers.id, id)).run()

    logActivity(db, actor, 'noted', {
      kind: 'customer',
      id,
      label: customer.name || customer.email,
    })
    return { id }
  })
}

/** The customers that the list would show for this query, as a CSV file. */
export function exportCustomers(db: Db, query: CustomersQuery): AsyncGenerator<string> {
  const { currency, timeZone } = readSettings(db)
  const matches = customersFilter(db, query)

  function toRow(customer: Customer) {
    const { email, name, orders, spend, lastOrderAt, userId, note } = describeCustomer(db, customer)
    const amount = toDecimal(spend, currencyDigits(currency))
    const lastDay = lastOrderAt && dayIn(timeZone, lastOrderAt)
    return [email, name, orders, amount, currency, lastDay, userId ? 'yes' : 'no', note]
  }

  function readBatch(afterId: number) {
    const batch = db
      .select()
      .from(customers)
      .where(and(matches, gt(customers.id, afterId)))
      .orderBy(customers.id)
      .limit(BATCH_SIZE)
      .all()
    return { rows: batch.map(toRow), lastId: batch.at(-1)?.id }
  }

  return csvFile(CSV_HEADER, readBatch)
}
