import * as z from 'zod'
import { isRedirectTarget, toRedirectKey, withoutCampaign } from '../content/redirects'
import { requiredLine, sortedBy, version } from './common'

const address = requiredLine(2000)

export const redirectInput = z.object({
  version,
  from: address
    .overwrite(toRedirectKey)
    .overwrite(withoutCampaign)
    .refine(key => key !== '/', 'validation.oldAddress'),
  to: address.refine(isRedirectTarget, 'validation.newAddress'),
})
export type RedirectInput = z.output<typeof redirectInput>

export const redirectsQuery = sortedBy('from', 'to')
