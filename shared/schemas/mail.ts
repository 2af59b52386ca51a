import * as z from 'zod'
import { BUYER_MAIL_KINDS, MAIL_STATES } from '../mail'
import { email, multiline, optionalParam, sortedBy } from './common'

export const recipientInput = z.object({ email })
export const outboxQuery = sortedBy('createdAt', 'to').extend({
  state: optionalParam(z.enum(MAIL_STATES)),
})

export const mailKindParams = z.object({ kind: z.enum(BUYER_MAIL_KINDS) })
export const mailNoteInput = z.object({
  /** The version that the form was opened with. It is 0 for a kind that has never had a paragraph. */
  version: z.int().min(0).optional(),
  text: multiline(2000),
})
export type MailNoteInput = z.output<typeof mailNoteInput>
