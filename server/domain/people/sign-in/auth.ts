import type { BetterAuthPlugin } from 'better-auth'
import { drizzleAdapter } from 'better-auth/adapters/drizzle'
import { createAuthEndpoint } from 'better-auth/api'
import { setSessionCookie } from 'better-auth/cookies'
import { betterAuth } from 'better-auth/minimal'
import * as z from 'zod'
import type { Db } from '#db/client'
import { accounts, sessions, users, verifications } from '#db/schema'
import { isHttps, type Config } from '#platform/config'
import { notFound } from '#platform/errors'
import { DAY, SECOND } from '#platform/time'

const SESSION_LIFETIME = 30 * DAY
/** A session that is used when it is older than this gets its whole lifetime again. */
const RENEW_SESSION_AFTER = DAY

const sessionBody = z.object({ userId: z.string(), rememberMe: z.boolean() })

/** Better Auth's own sign-in refuses valid addresses such as r&d@example.com. This one asks none. */
const startSession = createAuthEndpoint.serverOnly(
  { method: 'POST', body: sessionBody },
  async context => {
    const { userId, rememberMe } = context.body
    const { internalAdapter } = context.context
    const user = await internalAdapter.findUserById(userId)
    if (!user) throw notFound('user_not_found')

    const session = await internalAdapter.createSession(userId, !rememberMe)
    await setSessionCookie(context, { session, user }, !rememberMe)
    return { id: session.id, token: session.token }
  },
)

const sessionPlugin = { id: 'pinecart', endpoints: { startSession } } satisfies BetterAuthPlugin

function authOptions(db: Db, config: Config, secret: string) {
  return {
    baseURL: config.url,
    secret,
    database: drizzleAdapter(db, {
      provider: 'sqlite',
      schema: { user: users, session: sessions, account: accounts, verification: verifications },
    }),
    plugins: [sessionPlugin],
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

/** Better Auth keeps sessions and their cookies. Its HTTP handler is not mounted. */
export function createAuth(db: Db, config: Config, secret: string): Auth {
  return betterAuth(authOptions(db, config, secret))
}
