import { recordWithdrawal } from '#domain/orders/withdrawals'
import { withdrawalInput } from '#shared/schemas/withdrawals'

export default defineRoute({
  access: 'public',
  summary: 'Withdraw from an order',
  description: 'The answer is the same whether or not there is such an order.',
  rateLimit: 'withdrawal',
  body: withdrawalInput,
  handler({ event, db, body }) {
    return recordWithdrawal(db, body, languageOf(event))
  },
})
