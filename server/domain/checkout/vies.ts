import * as z from 'zod'
import type { Config } from '#platform/config'
import { SECOND } from '#platform/time'
import type { VatNumber } from './vat-number'

// The European Commission's register of VAT numbers. It asks the member state's own, and is often down.

export type ViesAnswer =
  | { answer: 'valid'; requestId: string }
  | { answer: 'invalid' }
  | { answer: 'unknown'; refusesShop: boolean }

const PATH = '/taxation_customs/vies/rest-api/check-vat-number'

/** A buyer is waiting. */
const TIMEOUT = 4 * SECOND

const reply = z.object({
  valid: z.boolean().optional(),
  requestIdentifier: z.string().nullish(),
  userError: z.string().nullish(),
  actionSucceed: z.boolean().optional(),
  errorWrappers: z.array(z.object({ error: z.string() })).nullish(),
})

const NO_ERRORS = ['VALID', 'INVALID']

/** An error can come with status 200, and beside `valid: false`. */
function readReply(isOk: boolean, body: z.output<typeof reply>): ViesAnswer {
  const codes = (body.errorWrappers ?? []).map(wrapper => wrapper.error)
  if (body.userError && !NO_ERRORS.includes(body.userError)) codes.push(body.userError)

  const hasFailed = !isOk || body.actionSucceed === false || codes.length > 0
  if (hasFailed || body.valid === undefined) {
    return { answer: 'unknown', refusesShop: codes.includes('INVALID_REQUESTER_INFO') }
  }
  return body.valid
    ? { answer: 'valid', requestId: body.requestIdentifier ?? '' }
    : { answer: 'invalid' }
}

/** The shop names itself, for which VIES gives the check a number that proves it. Never throws. */
export async function askVies(
  config: Config,
  buyer: VatNumber,
  shop: VatNumber,
): Promise<ViesAnswer> {
  const question = {
    countryCode: buyer.prefix,
    vatNumber: buyer.digits,
    requesterMemberStateCode: shop.prefix,
    requesterNumber: shop.digits,
  }

  try {
    const response = await fetch(config.viesApi + PATH, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(question),
      signal: AbortSignal.timeout(TIMEOUT),
    })
    return readReply(response.ok, reply.parse(await response.json()))
  } catch {
    return { answer: 'unknown', refusesShop: false }
  }
}
