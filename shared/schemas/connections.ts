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

const BUCKET_NAME = /^\w[\w.-]*$/
const FOLDER_PATH = /^(?:\w[\w.-]*(?:\/\w[\w.-]*)*)?$/
const OUTER_SLASHES = /^\/+|\/+$/g
const ORIGIN_ALONE = /^https?:\/\/[^/?#@]+\/?$/i

/** Providers often give their endpoint as a bare name. */
function withProtocol(endpoint: string): string {
  return endpoint === '' || endpoint.includes('://') ? endpoint : `https://${endpoint}`
}

/** Where an S3-compatible store is, and how to get in. */
export const storeDetails = z.object({
  endpoint: line(500)
    .overwrite(withProtocol)
    .refine(url => ORIGIN_ALONE.test(url) && URL.canParse(url), 'validation.endpoint'),
  /** Empty if the endpoint names it, or the store has none. */
  region: line(50)
    .regex(/^[\w-]*$/, 'validation.plainName')
    .default(''),
  bucket: requiredLine(255).regex(BUCKET_NAME, 'validation.plainName'),
  folder: line(255)
    .overwrite(path => path.replace(OUTER_SLASHES, ''))
    .regex(FOLDER_PATH, 'validation.plainName')
    .default(''),
  accessKeyId: requiredLine(255).regex(/^[!-~]+$/, 'validation.invalid'),
  /** Empty keeps the stored one. */
  secretAccessKey: line(500).default(''),
})
export type StoreDetails = z.output<typeof storeDetails>

export const storeInput = storeDetails.extend({
  /** The key that opens the backups, which the shop does not keep. Empty keeps the present one. */
  backupKey: z.string().max(5000).default(''),
})
export type StoreInput = z.output<typeof storeInput>
