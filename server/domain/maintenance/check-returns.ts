import { sql } from 'drizzle-orm'

// As in check.ts, each row that a statement gives is an error, in words.

const tooManyReturned = sql`
  select distinct 'Order #' || number || ': its returns name more units than it has shipped'
  from (
    select line_id, sum(quantity) as returned
    from return_lines
    join returns on returns.id = return_id
    where status <> 'declined'
    group by line_id
  )
  join order_lines on order_lines.id = line_id
  join orders on orders.id = order_id
  where returned > shipped`

const unrefundedReturns = sql`
  select 'Order #' || number || ': a return is received, and has no refund'
  from returns
  join orders on orders.id = returns.order_id
  where status = 'received'
    and not exists (select 1 from refunds where order_id = orders.id and return_id = returns.id)`

const strayHolds = sql`
  select 'Order #' || number || ': stock is held for an exchange that is not awaited'
  from return_lines
  join returns on returns.id = return_id
  join orders on orders.id = order_id
  where held > iif(status = 'accepted', quantity, 0)`

// A test order may have lost its exchange, which is removed on its own.
const wrongExchanges = sql`
  select 'Order #' || number || ': what it has paid for exchanges is not what they have received'
  from orders
  where not test and not demo and (
    select total(to_exchange) from refunds where order_id = orders.id and state = 'succeeded'
  ) <> (
    select total(amount)
    from orders as exchanges
    join payments on order_id = exchanges.id
    where exchanges.exchange_of_id = orders.id and method = 'exchange' and kind = 'payment'
  )`

export const RETURN_CHECKS = [tooManyReturned, unrefundedReturns, strayHolds, wrongExchanges]
