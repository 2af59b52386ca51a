import { and, eq, gt, inArray } from 'drizzle-orm'
import type { Db } from '#db/client'
import { links } from '#db/schema'
import { invalid } from '#platform/errors'
import { DAY, HOUR, now } from '#platform/time'
import { hashOf, newToken } from '#platform/tokens'

type Purpose = typeof links.$inferSelect.purpose

const KINDS: Record<Purpose, { path: string; lasts: number }> = {
  setup: { path: '/setup', lasts: HOUR },
  invite: { path: '/set-password', lasts: 7 * DAY },
  reset: { path: '/set-password', lasts: HOUR },
  verify: { path: '/verify', lasts: 7 * DAY },
}

/** Makes a one-time link and returns its path. */
export function createLink(db: Db, purpose: Purpose, userId?: string) {
  const token = newToken(24)
  db.insert(links)
    .values({ hash: hashOf(token), purpose, userId, expiresAt: now(KINDS[purpose].lasts) })
    .run()
  return `${KINDS[purpose].path}?token=${token}`
}

export function findLink(db: Db, purposes: Purpose[], token: string) {
  const link = db
    .select()
    .from(links)
    .where(
      and(
        eq(links.hash, hashOf(token)),
        inArray(links.purpose, purposes),
        gt(links.expiresAt, now()),
      ),
    )
    .get()
  if (!link) throw invalid(purposes.includes('setup') ? 'setup_link_invalid' : 'link_invalid')
  return link
}

export function spendLink(db: Db, purposes: Purpose[], token: string) {
  const link = findLink(db, purposes, token)
  db.delete(links).where(eq(links.hash, link.hash)).run()
  return link
}
