import { sql } from 'drizzle-orm'

// As in check.ts, each row that a statement gives is an error, in words.

const wrongRefunds = sql`
  select 'Order #' || number || ': its refunds do not add up to what is marked as refunded'
  from orders
  where not imported and refunded <> (
    select total(amount) from refunds where order_id = orders.id and state = 'succeeded'
  )`

const wrongRefundLines = sql`
  select 'Order #' || number || ': the parts of a refund do not add up to its amount'
  from refunds
  join orders on orders.id = order_id
  where amount <> (select total(value ->> 'total') from json_each(refund_lines))`

const wrongPayments = sql`
  select 'Order #' || number || ': its payments do not add up to what was paid and refunded'
  from orders
  where not imported and (paid, refunded) is not (
    select
      total(iif(kind in ('payment', 'repayment'), amount, 0)),
      total(iif(kind = 'refund', -amount, 0))
    from payments
    where order_id = orders.id
  )`

const wrongPaymentStatuses = sql`
  select 'Order #' || number || ': it is ' || payment_status || ', which its payments do not bear out'
  from orders
  where not imported and payment_status <> case
    when refunded = 0 then iif(paid >= total, 'paid', 'unpaid')
    else iif(refunded = min(paid, total), 'refunded', 'partly_refunded')
  end`

const wrongGiftCards = sql`
  select 'Gift card ' || id || ': its balance is ' || balance || ', but its history adds up to ' || moved
  from (
    select *, (
      select coalesce(sum(amount), 0) from gift_card_moves where gift_card_id = gift_cards.id
    ) as moved
    from gift_cards
  )
  where balance <> moved`

// A test card may be gone, with the order that bought it.
const wrongGiftCardPayments = sql`
  select 'Order #' || number || ': its payments by gift card are not what the cards have given'
  from orders
  where not test and not demo and (
    select total(amount) from payments where order_id = orders.id and method = 'gift_card'
  ) <> (
    select total(-amount)
    from gift_card_moves
    where order_id = orders.id and reason in ('spent', 'returned', 'credit')
  )`

const missingGiftCards = sql`
  select 'Order #' || number || ': it is paid, and lacks gift cards that it has bought'
  from order_lines
  join orders on orders.id = order_lines.order_id
  where gift_card and unit_price > 0
    and payment_status <> 'unpaid' and fulfilment_status <> 'cancelled'
    and quantity <> (select count(*) from gift_cards where order_line_id = order_lines.id)`

// An order that is neither paid nor shipped may have an invoice from a shipment that was undone.
const wrongBalances = sql`
  select 'Order #' || number || ': its invoices less its credit notes are not what it stands at'
  from (
    select *, (select total(total) from documents where order_id = orders.id) as balance
    from orders
  )
  where not imported and case
    when fulfilment_status = 'cancelled' then balance <> 0
    when payment_status = 'unpaid' and units_shipped = 0 then balance not in (0, total)
    else balance <> total - refunded
  end`

const wrongDocuments = sql`
  select 'Document ' || coalesce(number, id) || ': its lines or rates do not add up to its totals'
  from documents
  where (total, tax) is not (
    select sum(total), sum(tax) from document_lines where document_id = documents.id
  )
  or tax <> (select total(value ->> 'amount') from json_each(taxes))`

// Numbers that were lost in a restore are no gap.
const gapsInSeries = sql`
  select 'The numbers from ' || prefix || lowest || ' to ' || prefix || highest || ' have a gap'
  from (
    select kind, prefix, count(*) as issued, min(sequence) as lowest, max(sequence) as highest
    from documents
    where sequence is not null
    group by kind, prefix
  ) as series
  where highest - lowest + 1 <> issued + (
    select total(last - first + 1)
    from lost_numbers
    where kind = series.kind and prefix = series.prefix and first > lowest and last < highest
  )`

export const ACCOUNTING_CHECKS = [
  wrongRefunds,
  wrongRefundLines,
  wrongPayments,
  wrongPaymentStatuses,
  wrongGiftCards,
  wrongGiftCardPayments,
  missingGiftCards,
  wrongBalances,
  wrongDocuments,
  gapsInSeries,
]
