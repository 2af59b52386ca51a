import * as z from 'zod'
import { DELIVERY_STATES, EVENT_TYPES } from '../webhooks'
import { idParam, listQuery, optionalParam, version } from './common'

export const webhookInput = z.object({
  url: z.url({ protocol: /^https?$/, error: 'validation.httpsUrl' }).max(2000),
  events: z.array(z.enum(EVENT_TYPES)).min(1, 'validation.chooseOne').max(100),
  /** One that is not active is told of nothing. */
  active: z.boolean().optional(),
  version,
})
export type WebhookInput = z.output<typeof webhookInput>

export const deliveriesQuery = listQuery.extend({
  webhook: optionalParam(idParam),
  state: optionalParam(z.enum(DELIVERY_STATES)),
})
export type DeliveriesQuery = z.output<typeof deliveriesQuery>
