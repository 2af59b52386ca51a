import { and, eq, gt } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { outbox, subscribers } from '#db/schema'
import { csvFile } from '#platform/csv'
import { contains, listPage } from '#platform/lists'
import { getRow } from '#platform/rows'
import type { ListQuery } from '#shared/schemas/common'
import { logActivity, type Actor } from '../activity/log'
import { leaveList, type Subscriber } from './consent'

const CSV_HEADER = [
  'Email',
  'Confirmed at',
  'Asked at',
  'Source',
  'Language',
  'Consent',
  'Link to leave',
]
const BATCH_SIZE = 500

export function describeSubscriber(subscriber: Subscriber) {
  const { id, email, status, source, language, wording, askedAt, confirmedAt, leftAt } = subscriber
  return { id, email, status, source, language, wording, askedAt, confirmedAt, leftAt }
}

/** With the path of their link to leave, for the tool that writes to them. */
export function showSubscriber(db: Db, id: number) {
  const subscriber = getRow(db, subscribers, id)
  return { ...describeSubscriber(subscriber), path: `/newsletter/${subscriber.token}` }
}

function mayBeWrittenTo(search: string) {
  return and(eq(subscribers.status, 'confirmed'), contains([subscribers.email], search))
}

export function listSubscribers(db: Db, query: ListQuery) {
  return listPage(db, subscribers, query, {
    where: mayBeWrittenTo(query.q),
    sortBy: { confirmedAt: subscribers.confirmedAt },
    defaultSort: '-confirmedAt',
    toItem: describeSubscriber,
  })
}

export function exportSubscribers(
  db: Db,
  origin: string,
  query: ListQuery,
): AsyncGenerator<string> {
  function readBatch(afterId: number) {
    // Without the status, so that SQLite walks the ids and does not sort the whole list each time.
    const batch = db
      .select()
      .from(subscribers)
      .where(and(gt(subscribers.id, afterId), contains([subscribers.email], query.q)))
      .orderBy(subscribers.id)
      .limit(BATCH_SIZE)
      .all()

    const confirmed = batch.filter(subscriber => subscriber.status === 'confirmed')
    const rows = confirmed.map(
      ({ email, confirmedAt, askedAt, source, language, wording, token }) => {
        return [
          email,
          confirmedAt,
          askedAt,
          source,
          language,
          wording,
          `${origin}/newsletter/${token}`,
        ]
      },
    )
    return { rows, lastId: batch.at(-1)?.id }
  }
  return csvFile(CSV_HEADER, readBatch)
}

/** For someone who has asked staff to take them off. */
export function unsubscribe(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    leaveList(db, getRow(db, subscribers, id).token)
    logActivity(db, actor, 'updated', { kind: 'subscriber', id, label: '' }, ['status'])
    return { id }
  })
}

/** Nothing is kept, so an import could add the address again. */
export function eraseSubscriber(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    const { email } = getRow(db, subscribers, id)
    db.delete(outbox)
      .where(and(eq(outbox.kind, 'newsletter'), eq(outbox.to, email)))
      .run()
    db.delete(subscribers).where(eq(subscribers.id, id)).run()

    logActivity(db, actor, 'deleted', { kind: 'subscriber', id, label: '' })
    return { id }
  })
}
