import { recordWithdrawal } from '#domain/orders/withdrawals'
import { withdrawalInput } from '#shared/schemas/withdrawals'

export default defineRoute({
  access: 'public',
  rateLimit: 'withdrawal',
  body: withdrawalInput,
  handler({ event, db, body }) {
    return recordWithdrawal(db, body, languageOf(event))
  },
})
