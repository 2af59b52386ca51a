import { isDeepStrictEqual } from 'node:util'
import { sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { customers } from '#db/schema'
import type { Field } from '#shared/importing'
import {
  findCustomerByEmail,
  namesOf,
  upsertCustomer,
  type Customer,
} from '../../people/customers/records'
import type { CellReader } from '../cells/reader'
import { fieldsByHeader, headerKey } from '../file/header-key'
import type { Row } from '../file/types'
import { SKIPPED, type Change, type RecordFormat } from '../formats/format'
import { readAddress, readCut, readEmail } from './address'
import { parseFlag } from '../cells/flags'
import { importConsent, wouldImportChange } from '../../newsletter/consent'

interface Listed extends Pick<Customer, 'email' | 'name' | 'note' | 'address'> {
  /** To the newsletter, with the cell that says so. */
  consent?: { hasAgreed: boolean; wording: string }
}

const FIELDS = fieldsByHeader({
  'own:firstName': 'First Name',
  'own:lastName': 'Last Name',
  'own:email': 'Email',
  'own:company': 'Default Address Company|Company',
  'own:address1': 'Default Address Address1|Address1',
  'own:address2': 'Default Address Address2|Address2',
  'own:city': 'Default Address City|City',
  'own:province': 'Default Address Province Code|Province Code',
  'own:country': 'Default Address Country Code|Country Code',
  'own:zip': 'Default Address Zip|Zip',
  'own:phone': 'Default Address Phone',
  'own:otherPhone': 'Phone',
  'own:note': 'Note',
  'own:newsletter': 'Accepts Email Marketing|Accepts Marketing',
  // The figures follow from the orders.
  'own:unused': 'Customer ID|Total Spent|Total Orders|Province|Country',
})

const OWN_HEADERS = /^(?:accepts(?:email)?marketing|totalspent|defaultaddress\w+|provincecode)$/
const MAX_NOTE_LENGTH = 5000

/** Only a plain yes is consent. An unclear word costs the shop no customer. */
function readConsent(reader: CellReader, row: Row): Listed['consent'] {
  const text = reader.text(row, 'own:newsletter')
  if (!text) return undefined

  const hasAgreed = parseFlag(text)
  if (hasAgreed === undefined) {
    reader.warn(row, 'own:newsletter', 'consent_unclear')
    return undefined
  }
  return { hasAgreed, wording: `${reader.header('own:newsletter')}: ${text}` }
}

function readCustomer(reader: CellReader, row: Row): Listed {
  const names = [readCut(reader, row, 'own:firstName'), readCut(reader, row, 'own:lastName')]
  const name = names.join(' ').trim()
  const address = { ...readAddress(reader, row, ''), name }
  address.phone ||= readCut(reader, row, 'own:otherPhone', 30)

  return {
    email: readEmail(reader, row),
    name,
    note: reader.text(row, 'own:note') ?? '',
    address: address.line1 || address.city || address.phone ? address : null,
    consent: readConsent(reader, row),
  }
}

/** A note that staff have written here stays, and so does the name from an order. */
function merge(listed: Listed, stored?: Customer) {
  const oldNote = stored?.note ?? ''
  const note = oldNote.includes(listed.note) ? oldNote : `${oldNote}\n${listed.note}`.trim()
  const name = (stored?.lastOrderAt && stored.name) || listed.name || stored?.name || ''

  return {
    ...namesOf(listed.email, name),
    note: note.slice(0, MAX_NOTE_LENGTH),
    address: listed.address ?? stored?.address ?? null,
    imported: true,
  }
}

function saveCustomer(db: Db, listed: Listed) {
  const values = merge(listed, findCustomerByEmail(db, listed.email))
  const set = { ...values, version: sql`${customers.version} + 1` }
  upsertCustomer(db, listed.email, () => {
    db.insert(customers).values(values).onConflictDoUpdate({ target: customers.email, set }).run()
  })

  const { email, consent } = listed
  if (consent) importConsent(db, email, consent.hasAgreed, consent.wording)
}

function changeFor(db: Db, listed: Listed): Change {
  const stored = findCustomerByEmail(db, listed.email)
  const isAsStored = isDeepStrictEqual({ ...stored, ...merge(listed, stored) }, stored)
  const changesList =
    listed.consent && wouldImportChange(db, listed.email, listed.consent.hasAgreed)
  if (isAsStored && !changesList) return { action: 'unchanged' }
  return { action: stored ? 'update' : 'create', save: () => saveCustomer(db, listed) }
}

async function* readChanges(db: Db, reader: CellReader, rows: AsyncIterable<Row>) {
  const firstRows = new Map<string, number>()

  for await (const row of rows) {
    const listed = readCustomer(reader, row)
    const other = firstRows.get(listed.email)

    if (listed.email === '') reader.warn(row, 'own:firstName', 'customer_without_email')
    else if (other) reader.warn(row, 'own:email', 'row_repeated', { other })
    else firstRows.set(listed.email, row.number)

    yield firstRows.get(listed.email) === row.number ? changeFor(db, listed) : SKIPPED
  }
}

export const shopifyCustomers: RecordFormat<'shopify-customers'> = {
  name: 'shopify-customers',
  kind: 'customers',
  recognises: keys => keys.includes('firstname') && keys.some(key => OWN_HEADERS.test(key)),
  fieldsOf: headers => headers.map((header): Field | undefined => FIELDS.get(headerKey(header))),
  needs: { 'own:email': 'Email' },
  readChanges,
}
