import { resolve } from 'node:path'
import * as z from 'zod'
import type { Remote } from '#db/replica'
import { isEmail, withAsciiDomain } from '#shared/addresses/email'

/** A fault in how the shop was started. Its message is the one line the merchant sees. */
export class StartError extends Error {}

interface StripeConfig {
  key?: string
  webhookSecret?: string
  /** An origin to call in place of Stripe's own. */
  api?: string
}

export interface Config {
  host: string
  port: number
  /** The data folder, as an absolute path. */
  folder: string
  /** The origin at which visitors reach the shop. */
  url: string
  /** The origins whose pages may send writes. */
  origins: string[]
  demo: boolean
  trustProxy: boolean
  rateLimit: boolean
  pageCache: boolean
  /** Webhooks may use `http://` and private addresses. */
  webhooksPrivate: boolean
  /** Without a server, the database is a file in the data folder. */
  database?: Remote
  // An admin can also enter the next three. server/domain/settings/connections.ts has what holds.
  smtpUrl?: string
  mailFrom?: string
  stripe: StripeConfig
  /** The origin at which VAT numbers are checked. */
  viesApi: string
}

type Variables = Record<string, string | undefined>

const HIGHEST_PORT = 65_535

function isPort(text: string) {
  const port = Number(text)
  return /^\d+$/.test(text) && port >= 1 && port <= HIGHEST_PORT
}

const toggle = z.stringbool('must be 0 or 1')

const port = z
  .string()
  .refine(isPort, `must be a number from 1 to ${HIGHEST_PORT}`)
  .transform(Number)

const origin = z
  .url({
    protocol: /^https?$/,
    error: 'must be an address such as https://shop.example.com',
    abort: true,
  })
  .refine(url => new URL(url).pathname === '/', 'must be an origin, without a path')
  .transform(url => new URL(url).origin)

const databaseUrl = z.url({
  protocol: /^(libsql|https?)$/,
  hostname: /./,
  error: 'must be an address such as libsql://shop.example.com',
})

const smtpUrl = z.url({
  protocol: /^smtps?$/,
  hostname: /./,
  error: 'must be an address such as smtps://user:password@mail.example.com',
})

const environment = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: port.default(3000),
  PINECART_DATA: z.string().default('./data'),
  PINECART_URL: origin.optional(),
  PINECART_DEMO: toggle.default(true),
  PINECART_TRUST_PROXY: toggle.default(false),
  PINECART_RATE_LIMIT: toggle.default(true),
  PINECART_PAGE_CACHE: toggle.default(true),
  PINECART_WEBHOOKS_PRIVATE: toggle.default(false),
  PINECART_DATABASE_URL: databaseUrl.optional(),
  PINECART_DATABASE_TOKEN: z.string().optional(),
  PINECART_SMTP_URL: smtpUrl.optional(),
  PINECART_MAIL_FROM: z
    .string()
    .overwrite(withAsciiDomain)
    .refine(address => isEmail(address.toLowerCase()), 'must be an email address')
    .optional(),
  PINECART_STRIPE_SECRET_KEY: z.string().optional(),
  PINECART_STRIPE_WEBHOOK_SECRET: z.string().optional(),
  PINECART_STRIPE_API: origin.optional(),
  PINECART_VIES_API: origin.default('https://ec.europa.eu'),
})

type Environment = z.output<typeof environment>

function parseEnvironment(variables: Variables): Environment {
  // An empty variable counts as one that is not set.
  const filledIn = Object.entries(variables).filter(([, value]) => value !== '')
  const result = environment.safeParse(Object.fromEntries(filledIn))
  if (result.success) return result.data

  const errors = result.error.issues.map(issue => `${issue.path.join('.')} ${issue.message}`)
  throw new StartError(errors.join('; '))
}

function databaseServer(env: Environment): Remote | undefined {
  if (!env.PINECART_DATABASE_URL) return undefined
  return { url: env.PINECART_DATABASE_URL, token: env.PINECART_DATABASE_TOKEN }
}

/** Reads the shop's configuration from environment variables, or throws a `StartError`. */
export function readConfig(variables: Variables = process.env): Config {
  const env = parseEnvironment(variables)

  const url = env.PINECART_URL ?? new URL(`http://localhost:${env.PORT}`).origin
  const origins = [url]
  if (!env.PINECART_URL) origins.push(url.replace('localhost', '127.0.0.1'))

  return {
    host: env.HOST,
    port: env.PORT,
    folder: resolve(env.PINECART_DATA),
    url,
    origins,
    demo: env.PINECART_DEMO,
    trustProxy: env.PINECART_TRUST_PROXY,
    rateLimit: env.PINECART_RATE_LIMIT,
    pageCache: env.PINECART_PAGE_CACHE,
    webhooksPrivate: env.PINECART_WEBHOOKS_PRIVATE,
    database: databaseServer(env),
    smtpUrl: env.PINECART_SMTP_URL,
    mailFrom: env.PINECART_MAIL_FROM,
    stripe: {
      key: env.PINECART_STRIPE_SECRET_KEY,
      webhookSecret: env.PINECART_STRIPE_WEBHOOK_SECRET,
      api: env.PINECART_STRIPE_API,
    },
    viesApi: env.PINECART_VIES_API,
  }
}

export function isHttps(config: Config): boolean {
  return config.url.startsWith('https:')
}
