import { drizzleAdapter } from 'better-auth/adapters/drizzle'
import { betterAuth } from 'better-auth/minimal'
import type { Db } from '#db/client'
import { accounts, sessions, users, verifications } from '#db/schema'
import { isHttps, type Config } from '#platform/config'
import { DAY, SECOND } from '#platform/time'

const SESSION_LIFETIME = 30 * DAY
/** A session that is used when it is older than this gets its whole lifetime again. */
const RENEW_SESSION_AFTER = DAY

function authOptions(db: Db, config: Config, secret: string) {
  return {
    baseURL: config.url,
    secret,
    database: drizzleAdapter(db, {
      provider: 'sqlite',
      schema: { user: users, session: sessions, account: accounts, verification: verifications },
    }),
    emailAndPassword: { enabled: true },
    session: { expiresIn: SESSION_LIFETIME / SECOND, updateAge: RENEW_SESSION_AFTER / SECOND },
    advanced: {
      useSecureCookies: isHttps(config),
      ipAddress: { disableIpTracking: true },
    },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { disabled: true },
  }
}

export type Auth = ReturnType<typeof betterAuth<ReturnType<typeof authOptions>>>

/**
 * Better Auth hashes passwords and keeps sessions. Its HTTP handler is not mounted: our routes call
 * it.
 */
export function createAuth(db: Db, config: Config, secret: string): Auth {
  return betterAuth(authOptions(db, config, secret))
}
