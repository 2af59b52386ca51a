import Bowser from 'bowser'
import { and, eq, gt, ne } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { sessions } from '#db/schema'
import { notFound } from '#platform/errors'
import { listPage } from '#platform/lists'
import { writeWhenFree } from '#platform/locks'
import type { ListQuery } from '#shared/schemas/common'

/** The sign-in that is asking, and whose it is. */
export interface OwnSession {
  userId: string
  sessionId: string
}

const MAX_USER_AGENT_LENGTH = 300

/** As in "Firefox, Windows". Empty for a program that is no browser. */
function deviceOf(userAgent: string | null) {
  if (!userAgent) return ''

  const { browser, os } = Bowser.parse(userAgent.slice(0, MAX_USER_AGENT_LENGTH))
  return [browser.name, os.name].filter(Boolean).join(', ')
}

export function listSessions(db: Db, { userId, sessionId }: OwnSession, query: ListQuery) {
  return listPage(db, sessions, query, {
    where: and(eq(sessions.userId, userId), gt(sessions.expiresAt, new Date())),
    sortBy: { createdAt: sessions.createdAt },
    defaultSort: '-createdAt',
    toItem: session => ({
      id: session.id,
      device: deviceOf(session.userAgent),
      createdAt: session.createdAt.toISOString(),
      isCurrent: session.id === sessionId,
    }),
  })
}

export function endOwnSession(db: Db, userId: string, id: string): { id: string } {
  return write(db, () => {
    const isTheirs = and(eq(sessions.id, id), eq(sessions.userId, userId))
    const { changes } = db.delete(sessions).where(isTheirs).run()
    if (changes === 0) throw notFound()
    return { id }
  })
}

export function endOtherSessions(db: Db, { userId, sessionId }: OwnSession): { ended: number } {
  return write(db, () => {
    const isOther = and(eq(sessions.userId, userId), ne(sessions.id, sessionId))
    const { changes } = db.delete(sessions).where(isOther).run()
    return { ended: changes }
  })
}

export function deleteSession(db: Db, id: string): Promise<void> {
  return writeWhenFree(db, () => {
    db.delete(sessions).where(eq(sessions.id, id)).run()
  })
}
