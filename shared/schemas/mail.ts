import * as z from 'zod'
import { MAIL_STATES } from '../mail'
import { email, optionalParam, sortedBy } from './common'

export const recipientInput = z.object({ email })
export const outboxQuery = sortedBy('createdAt', 'to').extend({
  state: optionalParam(z.enum(MAIL_STATES)),
})
