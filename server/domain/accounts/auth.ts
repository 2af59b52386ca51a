import { drizzleAdapter } from 'better-auth/adapters/drizzle'
import { betterAuth } from 'better-auth/minimal'
import type { Db } from '#db/client'
import { accounts, sessions, users, verifications } from '#db/schema'
import { DAY, SECOND } from '#platform/time'

/** Better Auth hashes passwords and keeps sessions. Its HTTP handler is not mounted: our routes call it. */
export function createAuth(db: Db, baseURL: string, secret: string) {
  return betterAuth({
    baseURL,
    secret,
    database: drizzleAdapter(db, {
      provider: 'sqlite',
      schema: { user: users, session: sessions, account: accounts, verification: verifications },
    }),
    emailAndPassword: { enabled: true },
    session: { expiresIn: (30 * DAY) / SECOND, updateAge: DAY / SECOND },
    advanced: {
      useSecureCookies: baseURL.startsWith('https:'),
      ipAddress: { disableIpTracking: true },
    },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { disabled: true },
  })
}
