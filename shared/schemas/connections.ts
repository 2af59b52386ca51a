import * as z from 'zod'
import { email, line, requiredLine } from './common'

export const MAIL_SECURITY = ['starttls', 'tls', 'none'] as const

const HOST_NAME_OR_IP = /^(?:[\w.-]+|[\da-f:]+:[\da-f]*)$/i
const HIGHEST_PORT = 65_535

export const mailServerInput = z.object({
  host: requiredLine(255).regex(HOST_NAME_OR_IP, 'problem.host'),
  port: z.int().min(1).max(HIGHEST_PORT),
  security: z.enum(MAIL_SECURITY),
  user: line(255).default(''),
  /** Empty keeps the stored one. */
  password: z.string().max(1000).default(''),
  /** Empty means the shop's contact address. */
  from: z.union([z.literal(''), email], 'problem.email').default(''),
})
export type MailServerInput = z.output<typeof mailServerInput>

/** Each of Stripe's keys starts with its kind. An empty one keeps what is stored. */
function stripeKey(form: RegExp, problem: string) {
  return line(500)
    .refine(key => !key.startsWith('pk_'), 'problem.publishableKey')
    .refine(key => key === '' || form.test(key), problem)
    .default('')
}

export const stripeKeysInput = z.object({
  key: stripeKey(/^[sr]k_(?:test|live)_\w+$/, 'problem.secretKey'),
  webhookSecret: stripeKey(/^whsec_[\w+/=]+$/, 'problem.webhookSecret'),
})
export type StripeKeysInput = z.output<typeof stripeKeysInput>
