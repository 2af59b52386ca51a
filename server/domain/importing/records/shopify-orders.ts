import type { Db } from '#db/client'
import { conflict } from '#platform/errors'
import { DAY } from '#platform/time'
import type { Field } from '#shared/importing'
import { withoutHash } from '#shared/orders/order'
import type { Actor } from '../../activity/log'
import { removeUnrealOrder } from '../../orders/test-orders'
import {
  createImportedOrder,
  findOrderNamedLike,
  isAsImported,
  updateImportedOrder,
  type ImportedOrder,
} from '../../orders/imported'
import { isReal, type Order } from '../../orders/queries'
import { skipIfInvalid, type CellReader } from '../cells/reader'
import { headerKey } from '../file/header-key'
import type { Row } from '../file/types'
import { SKIPPED, type Change, type RecordFormat } from '../formats/format'
import { createProductFinder } from './order-products'
import { readOrder } from './shopify-order-rows'

const READ_COLUMNS = [
  /^(?:name|email|financialstatus|fulfillmentstatus|createdat|cancelledat|notes|paymentmethod)$/,
  /^(?:currency|subtotal|shipping|taxes|total|refundedamount|shippingmethod|discount(?:code|amount))$/,
  /^lineitem(?:quantity|name|price|sku|fulfillmentstatus)$/,
  /^(?:billing|shipping)(?:name|company|address[12]|city|province|zip|country|phone)$/,
  /^tax[1-5](?:name|value)$/,
]

/** They repeat what other columns say. */
const UNUSED_COLUMNS =
  /^(?:(?:billing|shipping)(?:street|provincename)|lineitemdiscount|outstandingbalance)$/

function fieldOf(header: string): Field | undefined {
  const key = headerKey(header)
  if (UNUSED_COLUMNS.test(key)) return 'own:unused'
  return READ_COLUMNS.some(pattern => pattern.test(key)) ? `own:${key}` : undefined
}

/** The rows of one order after another, so that only one is in memory. */
async function* groupByName(reader: CellReader, rows: AsyncIterable<Row>): AsyncGenerator<Row[]> {
  let group: Row[] = []

  for await (const row of rows) {
    const isNext = group[0] && reader.text(row, 'own:name') !== reader.text(group[0], 'own:name')
    if (isNext) {
      yield group
      group = []
    }
    group.push(row)
  }
  if (group.length > 0) yield group
}

/** Two shops may both have an order 1001. The same one was also placed on the same day. */
function isSameOrder(stored: Order, { particulars }: ImportedOrder) {
  const distance = Math.abs(Date.parse(stored.createdAt) - Date.parse(particulars.createdAt))
  return stored.imported && distance < DAY
}

/** A sample or test order gives up its number. */
function saveOrder(db: Db, actor: Actor, imported: ImportedOrder) {
  const { number } = imported.particulars
  const stored = findOrderNamedLike(db, imported)
  if (stored && isSameOrder(stored, imported)) {
    updateImportedOrder(db, stored, imported)
    return
  }
  if (stored && isReal(stored)) throw conflict('number_taken', { number })

  if (stored) removeUnrealOrder(db, actor, stored)
  createImportedOrder(db, imported)
}

async function* readChanges(db: Db, reader: CellReader, rows: AsyncIterable<Row>) {
  const findProduct = createProductFinder(db)
  const firstRows = new Map<string, number>()

  function changeFor(group: Row[]): Change {
    const row = group.find(candidate => reader.text(candidate, 'own:total'))
    if (!row) reader.fail(group[0]!, 'own:name', 'order_rows_apart')

    const imported = readOrder(reader, row, group, findProduct)
    const { number, importedName } = imported.particulars
    const bareName = withoutHash(importedName)
    const other = firstRows.get(bareName)
    if (other) reader.fail(row, 'own:name', 'row_conflicts', { other })
    firstRows.set(bareName, row.number)

    const stored = findOrderNamedLike(db, imported)
    const isKnown = stored !== undefined && isSameOrder(stored, imported)
    if (stored && !isKnown && isReal(stored)) reader.fail(row, 'own:name', 'number_taken')
    if (isKnown && isAsImported(db, stored, imported)) return { action: 'unchanged' }

    // With the highest number stored first, the shop's own next order takes none of the file's.
    return {
      action: isKnown ? 'update' : 'create',
      urgency: number,
      save: actor => saveOrder(db, actor, imported),
    }
  }

  for await (const group of groupByName(reader, rows)) {
    yield skipIfInvalid(() => changeFor(group)) ?? SKIPPED
  }
}

export const shopifyOrders: RecordFormat<'shopify-orders'> = {
  name: 'shopify-orders',
  kind: 'orders',
  recognises: keys => keys.includes('name') && keys.includes('lineitemname'),
  fieldsOf: headers => headers.map(fieldOf),
  needs: {
    'own:total': 'Total',
    'own:createdat': 'Created at',
    'own:financialstatus': 'Financial Status',
  },
  readChanges,
}
