import { and, eq, gt, inArray } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { oneTimeLinks } from '#db/schema'
import { invalid } from '#platform/errors'
import { DAY, HOUR, MINUTE, now } from '#platform/time'
import { hashOf, newToken } from '#platform/tokens'
import type { Language } from '#shared/texts/preferences'
import { queueMail, wasQueuedSince } from '../../outbox/queue'
import type { User } from '../users/queries'

type OneTimeLink = typeof oneTimeLinks.$inferSelect
export type LinkPurpose = OneTimeLink['purpose']

const LINK_TYPES: Record<LinkPurpose, { path: string; lifetime: number }> = {
  setup: { path: '/setup', lifetime: HOUR },
  invite: { path: '/set-password', lifetime: 7 * DAY },
  reset: { path: '/set-password', lifetime: HOUR },
  verify: { path: '/verify', lifetime: 7 * DAY },
}

const TOKEN_BYTES = 24

/** Makes a one-time link and returns its path. */
export function createLink(db: Db, purpose: LinkPurpose, userId?: string): string {
  const { path, lifetime } = LINK_TYPES[purpose]
  const token = newToken(TOKEN_BYTES)

  const link = { hash: hashOf(token), purpose, userId, expiresAt: now(lifetime) }
  db.insert(oneTimeLinks).values(link).run()

  return `${path}?token=${token}`
}

/** The link with this token. One that is unknown, expired or for another purpose is refused. */
export function getValidLink(db: Db, purposes: LinkPurpose[], token: string): OneTimeLink {
  const isValid = and(
    eq(oneTimeLinks.hash, hashOf(token)),
    inArray(oneTimeLinks.purpose, purposes),
    gt(oneTimeLinks.expiresAt, now()),
  )

  const link = db.select().from(oneTimeLinks).where(isValid).get()
  if (!link) throw invalid(purposes.includes('setup') ? 'setup_link_invalid' : 'link_invalid')
  return link
}

/** Like `getValidLink`, and deletes the link so that it works only once. */
export function consumeLink(db: Db, purposes: LinkPurpose[], token: string): OneTimeLink {
  const link = getValidLink(db, purposes, token)
  db.delete(oneTimeLinks).where(eq(oneTimeLinks.hash, link.hash)).run()
  return link
}

export function deleteLinksOf(db: Db, userId: string): void {
  db.delete(oneTimeLinks).where(eq(oneTimeLinks.userId, userId)).run()
}

/**
 * Queues a mail whose link is made when it is sent. At most one of a kind a minute, so that nobody
 * can use the shop to flood an inbox.
 */
export function queueLinkMail(
  db: Db,
  kind: Exclude<LinkPurpose, 'setup'>,
  user: User,
  fallbackLanguage: Language,
): void {
  write(db, () => {
    if (wasQueuedSince(db, user.id, kind, now(-MINUTE))) return

    const language = user.language ?? fallbackLanguage
    queueMail(db, { kind, to: user.email, language, userId: user.id })
  })
}
