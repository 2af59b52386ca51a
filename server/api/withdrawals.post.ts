import { recordWithdrawal } from '#domain/orders/withdrawals'
import { withdrawalInput } from '#shared/schemas/withdrawals'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'withdrawal')
  const input = await parseBody(event, withdrawalInput)
  return recordWithdrawal(db, input, languageOf(event))
})
