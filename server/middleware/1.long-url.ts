import { ShopError } from '#platform/errors'
import { LIMITS } from '#shared/limits'

/** A page repeats its query in every link of its filters and its pager, so a query has limits. */
export default defineEventHandler(event => {
  const limits = { length: LIMITS.urlLength, parameters: LIMITS.queryParameters }
  const parameterCount = event.path.split('&').length
  if (event.path.length <= limits.length && parameterCount <= limits.parameters) return
  throw toHttpError(event, new ShopError('invalid', 'address_too_long', limits))
})
