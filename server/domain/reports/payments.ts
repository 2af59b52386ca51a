import { inArray, sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { payments } from '#db/schema'
import type { Period } from '#shared/schemas/reports'
import { addUp, paymentSlices } from './slices'

type Payment = typeof payments.$inferSelect

/** What has left the shop is negative. */
interface MethodRow {
  method: Payment['method']
  received: number
  refunded: number
  chargedBack: number
  net: number
}

function sumOf(...kinds: Payment['kind'][]) {
  return sql<number>`sum(iif(${inArray(payments.kind, kinds)}, ${payments.amount}, 0))`
}

/** The money that moved in a period, by payment method. */
export async function showPaymentReport(db: Db, period: Period) {
  const columns = {
    method: payments.method,
    received: sumOf('payment'),
    refunded: sumOf('refund', 'repayment'),
    chargedBack: sumOf('chargeback'),
    net: sql<number>`sum(${payments.amount})`,
  }

  const sums = new Map<string, MethodRow>()
  for await (const slice of paymentSlices(db, period)) {
    const rows = db.select(columns).from(payments).where(slice).groupBy(payments.method).all()
    for (const row of rows)
      addUp(sums, row.method, row, ['received', 'refunded', 'chargedBack', 'net'])
  }
  // An exchange moves no money.
  sums.delete('exchange')
  return { rows: [...sums.values()].sort((a, b) => b.net - a.net) }
}
