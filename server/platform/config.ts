import { resolve } from 'node:path'
import * as z from 'zod'

/** A fault in how the shop was started. Its message is the one line the merchant sees. */
export class StartError extends Error {}

const toggle = (initial: boolean) => z.stringbool('must be 0 or 1').default(initial)
const origin = z
  .url({
    protocol: /^https?$/,
    error: 'must be an address such as https://shop.example.com',
    abort: true,
  })
  .refine(url => new URL(url).pathname === '/', 'must be an origin, without a path')
  .transform(url => new URL(url).origin)

const environment = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: z
    .string()
    .refine(
      port => /^\d+$/.test(port) && Number(port) >= 1 && Number(port) <= 65_535,
      'must be a number from 1 to 65535',
    )
    .transform(Number)
    .default(3000),
  PINECART_DATA: z.string().default('./data'),
  PINECART_URL: origin.optional(),
  PINECART_DEMO: toggle(true),
  PINECART_TRUST_PROXY: toggle(false),
  PINECART_RATE_LIMIT: toggle(true),
  PINECART_PAGE_CACHE: toggle(true),
  PINECART_DATABASE_URL: z
    .url({
      protocol: /^(libsql|https?)$/,
      hostname: /./,
      error: 'must be an address such as libsql://shop.example.com',
    })
    .optional(),
  PINECART_DATABASE_TOKEN: z.string().optional(),
  PINECART_SMTP_URL: z
    .url({
      protocol: /^smtps?$/,
      hostname: /./,
      error: 'must be an address such as smtps://user:password@mail.example.com',
    })
    .optional(),
  PINECART_MAIL_FROM: z.email('must be an e-mail address').optional(),
  PINECART_STRIPE_SECRET_KEY: z.string().optional(),
  PINECART_STRIPE_WEBHOOK_SECRET: z.string().optional(),
  PINECART_STRIPE_API: origin.optional(),
})

export function readConfig(source: Record<string, string | undefined> = process.env) {
  const result = environment.safeParse(
    Object.fromEntries(Object.entries(source).filter(([, value]) => value !== '')),
  )
  if (!result.success)
    throw new StartError(
      result.error.issues.map(issue => `${issue.path.join('.')} ${issue.message}`).join('; '),
    )
  const env = result.data
  const { PINECART_STRIPE_SECRET_KEY: key, PINECART_STRIPE_WEBHOOK_SECRET: webhookSecret } = env
  const url = env.PINECART_URL ?? new URL(`http://localhost:${env.PORT}`).origin
  return {
    host: env.HOST,
    port: env.PORT,
    folder: resolve(env.PINECART_DATA),
    url,
    origins: env.PINECART_URL ? [url] : [url, url.replace('localhost', '127.0.0.1')],
    demo: env.PINECART_DEMO,
    trustProxy: env.PINECART_TRUST_PROXY,
    rateLimit: env.PINECART_RATE_LIMIT,
    pageCache: env.PINECART_PAGE_CACHE,
    database: env.PINECART_DATABASE_URL
      ? { url: env.PINECART_DATABASE_URL, token: env.PINECART_DATABASE_TOKEN }
      : undefined,
    smtpUrl: env.PINECART_SMTP_URL,
    mailFrom: env.PINECART_MAIL_FROM,
    stripe: key && webhookSecret ? { key, webhookSecret, api: env.PINECART_STRIPE_API } : undefined,
    lacksStripeKey: Boolean(key) !== Boolean(webhookSecret),
  }
}

export type Config = ReturnType<typeof readConfig>
