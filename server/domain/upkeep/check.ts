import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { sql, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { PICTURE_WIDTHS, pictureAt } from '#shared/pictures'

// Each query is one statement, and so sees one moment of a shop that is selling. Each row it gives is a fault.
const FILE: SQL[] = [
  sql`select 'The database file is damaged: ' || integrity_check from pragma_integrity_check where integrity_check <> 'ok'`,
  sql`select 'A row of ' || "table" || ' refers to a missing row of ' || parent from pragma_foreign_key_check`,
]

const BOOKS: SQL[] = [
  sql`select 'Order #' || number || ': its lines do not add up to its totals' from orders
    where (subtotal, discount, tax - shipping_tax, total - shipping - shipping_tax * (1 - prices_include_tax))
      is not (select sum(unit_price * quantity), sum(discount), sum(tax), sum(total) from order_lines where order_id = orders.id)`,
  sql`select 'Order #' || number || ': its refunds do not add up to what is marked as refunded' from orders
    where not demo and refunded <> (select total(amount) from order_events where order_id = orders.id and kind = 'refunded')`,
  sql`select name || ' ' || variants.options || ': its stock is ' || coalesce(stock, 'not counted') || ', but its history adds up to ' || moved
    from (select *, (select coalesce(sum(change), 0) from stock_moves where variant_id = variants.id) as moved from variants) as variants
    join products on products.id = product_id where coalesce(stock, 0) <> moved`,
]

const faultsOf = (db: Db, queries: SQL[]) =>
  queries.flatMap(query => db.values<[string]>(query).flat())

export const checkFile = (db: Db) => faultsOf(db, FILE)

function missingPictures(db: Db, folder: string) {
  return db
    .values<[string, string]>(
      sql`select name, value ->> 'url' as url from products, json_each(images) where url like '/uploads/%'`,
    )
    .filter(([, url]) =>
      PICTURE_WIDTHS.some(width => !existsSync(join(folder, pictureAt(url, width)))),
    )
    .map(([name, url]) => `${name}: its picture ${url} is missing`)
}

/** Every fault in the file, the orders, the stock and the pictures. */
export function checkShop(db: Db, folder: string) {
  const damage = checkFile(db)
  return damage.length ? damage : [...faultsOf(db, BOOKS), ...missingPictures(db, folder)]
}
