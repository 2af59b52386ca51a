import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { sql, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { PICTURE_WIDTHS, pictureAt } from '#shared/catalog/pictures'
import { spendOfOrder } from '../people/customers/records'
import { ACCOUNTING_CHECKS } from './check-accounting'
import { RETURN_CHECKS } from './check-returns'
import { findMissingFiles } from '../downloads/clean-up'

// Each check is one statement, and so sees one moment of a shop that is selling. Each row that it
// gives is an error, in words. An imported order is as its file had it, and has no other records.

// SQLite checks the search index against what this connection last read of it, and takes another
// process's compacting for damage. A search makes it read the index afresh.
const damagedPages = sql`
  select 'The database file is damaged: ' || integrity_check
  from (select count(*) from product_search('anything')) cross join pragma_integrity_check
  where integrity_check <> 'ok'`

const brokenReferences = sql`
  select 'A row of ' || "table" || ' refers to a missing row of ' || parent
  from pragma_foreign_key_check`

const wrongTotals = sql`
  select 'Order #' || number || ': its lines do not add up to its totals'
  from orders
  where not imported and (
    subtotal,
    discount,
    tax - shipping_tax,
    total - shipping - shipping_tax * (1 - prices_include_tax)
  ) is not (
    select sum(unit_price * quantity), sum(discount), sum(tax), sum(total)
    from order_lines
    where order_id = orders.id
  )`

const wrongTaxes = sql`
  select 'Order #' || number || ': its rates do not add up to its tax'
  from orders
  where tax <> (select total(value ->> 'amount') from json_each(taxes))`

const wrongShipments = sql`
  select distinct 'Order #' || number || ': its shipments do not add up to what is marked as shipped'
  from order_lines
  join orders on orders.id = order_lines.order_id
  where not imported and shipped <> (
    select total(value ->> 'quantity')
    from shipments, json_each(shipments.lines)
    where shipments.order_id = orders.id and value ->> 'id' = order_lines.id
  )`

const wrongCustomers = sql`
  select 'Customer ' || email || ': their orders do not add up to their figures'
  from customers
  where (customers.orders, spend) is not (
    select
      total(fulfilment_status <> 'cancelled'),
      total(${spendOfOrder})
    from orders
    where orders.email = customers.email and not test
  )`

const wrongStock = sql`
  select name || ' ' || variants.options
    || ': its stock is ' || coalesce(stock, 'not counted')
    || ', but its history adds up to ' || moved
  from (
    select *, (
      select coalesce(sum(change), 0) from stock_moves where variant_id = variants.id
    ) as moved
    from variants
  ) as variants
  join products on products.id = product_id
  where coalesce(stock, 0) <> moved`

const wrongRatings = sql`
  select name || ': its rating does not follow from its reviews'
  from products
  where (review_count, review_stars) is not (
    select count(*), total(rating) from reviews where product_id = products.id and status = 'published'
  )`

const uploadedPictures = sql`
  select name, value ->> 'url' as url
  from products, json_each(images)
  where url like '/uploads/%'`

function runChecks(db: Db, checks: SQL[]) {
  const rows = checks.flatMap(check => db.values<[string]>(check))
  return rows.map(([error]) => error)
}

function existsInEveryWidth(folder: string, url: string) {
  const files = PICTURE_WIDTHS.map(width => join(folder, pictureAt(url, width)))
  return files.every(file => existsSync(file))
}

function missingPictures(db: Db, folder: string) {
  const pictures = db.values<[name: string, url: string]>(uploadedPictures)
  const errors: string[] = []

  for (const [name, url] of pictures) {
    if (!existsInEveryWidth(folder, url)) errors.push(`${name}: its picture ${url} is missing`)
  }

  return errors
}

/** Every error in the database file itself. */
export function checkFile(db: Db): string[] {
  return runChecks(db, [damagedPages, brokenReferences])
}

/** Every error in the file or, if that is sound, in the orders, the accounts, the stock and the files. */
export function checkShop(db: Db, folder: string): string[] {
  const fileErrors = checkFile(db)
  if (fileErrors.length > 0) return fileErrors

  const orderChecks = [wrongTotals, wrongTaxes, wrongShipments, wrongCustomers]
  const dataErrors = runChecks(db, [
    ...orderChecks,
    ...ACCOUNTING_CHECKS,
    ...RETURN_CHECKS,
    wrongStock,
    wrongRatings,
  ])
  return [...dataErrors, ...missingPictures(db, folder), ...findMissingFiles(db, folder)]
}
