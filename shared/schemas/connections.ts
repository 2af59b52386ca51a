import * as z from 'zod'
import { email, line, requiredLine } from './common'

export const MAIL_SECURITY = ['starttls', 'tls', 'none'] as const

const HOST_NAME_OR_IP = /^(?:[\w.-]+|[\da-f:]+:[\da-f]*)$/i
const HIGHEST_PORT = 65_535

export const mailServerInput = z.object({
  host: requiredLine(255).regex(HOST_NAME_OR_IP, 'validation.host'),
  port: z.int().min(1).max(HIGHEST_PORT),
  security: z.enum(MAIL_SECURITY),
  user: line(255).default(''),
  /** Empty keeps the stored one. */
  password: z.string().max(1000).default(''),
  /** Empty means the shop's contact address. */
  from: z.union([z.literal(''), email], 'validation.email').default(''),
})
export type MailServerInput = z.output<typeof mailServerInput>

/** Each of Stripe's keys starts with its kind. An empty one keeps what is stored. */
function stripeKey(form: RegExp, message: string) {
  return line(500)
    .refine(key => !key.startsWith('pk_'), 'validation.publishableKey')
    .refine(key => key === '' || form.test(key), message)
    .default('')
}

export const stripeKeysInput = z.object({
  key: stripeKey(/^[sr]k_(?:test|live)_\w+$/, 'validation.secretKey'),
  webhookSecret: stripeKey(/^whsec_[\w+/=]+$/, 'validation.webhookSecret'),
})
export type StripeKeysInput = z.output<typeof stripeKeysInput>
