import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { subscribers } from '#db/schema'
import { conflict, notFound } from '#platform/errors'
import { translator } from '#platform/i18n'
import { DAY, MINUTE, now } from '#platform/time'
import { newToken } from '#platform/tokens'
import type { Language } from '#shared/texts/preferences'
import { queueEvent } from '../outbox/events'
import { queueMail } from '../outbox/queue'
import { readSettings } from '../settings/settings'

// Anyone can type any address, so only its owner's answer to a mail puts it on the list.

export type Subscriber = typeof subscribers.$inferSelect

interface JoinRequest extends Pick<Subscriber, 'email' | 'source'> {
  language: Language
}

export const REQUEST_LIFETIME = 30 * DAY
/** A second click on the form's button sends no second mail. */
const MAIL_PAUSE = MINUTE

export function findSubscriber(db: Db, email: string): Subscriber | undefined {
  return db.select().from(subscribers).where(eq(subscribers.email, email)).get()
}

function getByToken(db: Db, token: string) {
  const subscriber = db.select().from(subscribers).where(eq(subscribers.token, token)).get()
  if (!subscriber) throw notFound()
  return subscriber
}

/** Creates the row of an address, or changes it. Its token stays, for the links in earlier mails. */
function store(db: Db, values: Omit<typeof subscribers.$inferInsert, 'token'>) {
  return db
    .insert(subscribers)
    .values({ ...values, token: newToken() })
    .onConflictDoUpdate({ target: subscribers.email, set: values })
    .returning()
    .get()
}

function update(db: Db, id: number, values: Partial<Subscriber>) {
  db.update(subscribers).set(values).where(eq(subscribers.id, id)).run()
}

/** Its caller learns nothing, so that the form does not tell who is on the list. */
export function askToJoin(db: Db, { email, source, language }: JoinRequest): void {
  write(db, () => {
    const known = findSubscriber(db, email)
    if (known?.status === 'confirmed') return
    if (known?.status === 'asked' && known.askedAt > now(-MAIL_PAUSE)) return

    const wording = translator(language)('newsletter.consent', { shop: readSettings(db).name })
    store(db, {
      email,
      source,
      language,
      wording,
      status: 'asked',
      askedAt: now(),
      confirmedAt: null,
    })
    queueMail(db, { kind: 'newsletter', to: email, language })
  })
}

function statusOf({ status, askedAt }: Subscriber) {
  const isExpired = status === 'asked' && askedAt < now(-REQUEST_LIFETIME)
  return isExpired ? 'left' : status
}

export function showSubscription(db: Db, token: string) {
  const subscriber = getByToken(db, token)
  return { email: subscriber.email, status: statusOf(subscriber), wording: subscriber.wording }
}

type Subscription = ReturnType<typeof showSubscription>

/** After leaving, the old link does not join again: it is in every newsletter that was passed on. */
export function confirmSubscription(db: Db, token: string): Subscription {
  return write(db, () => {
    const subscriber = getByToken(db, token)
    if (statusOf(subscriber) === 'left') throw conflict('newsletter_ask_again')

    if (subscriber.status === 'asked') {
      update(db, subscriber.id, { status: 'confirmed', confirmedAt: now() })
      queueEvent(db, 'subscriber.confirmed', subscriber.id)
    }
    return showSubscription(db, token)
  })
}

export function leaveList(db: Db, token: string): Subscription {
  return write(db, () => {
    const subscriber = getByToken(db, token)
    if (subscriber.status !== 'left') update(db, subscriber.id, { status: 'left', leftAt: now() })
    if (subscriber.status === 'confirmed') queueEvent(db, 'subscriber.left', subscriber.id)
    return showSubscription(db, token)
  })
}

/** What a person has told this shop counts for more than what a file says of them. */
export function wouldImportChange(db: Db, email: string, hasAgreed: boolean): boolean {
  const known = findSubscriber(db, email)
  if (!hasAgreed) return known?.source === 'import' && known.status === 'confirmed'
  return !known || (known.status === 'asked' && !known.leftAt)
}

/** `wording` says where in the file the consent stood. Nobody is mailed. */
export function importConsent(db: Db, email: string, hasAgreed: boolean, wording: string): void {
  if (!wouldImportChange(db, email, hasAgreed)) return

  if (!hasAgreed) {
    leaveList(db, findSubscriber(db, email)!.token)
    return
  }

  const consent = { wording, askedAt: now(), confirmedAt: now() }
  const { id } = store(db, {
    email,
    source: 'import',
    language: 'en',
    status: 'confirmed',
    ...consent,
  })
  queueEvent(db, 'subscriber.confirmed', id)
}
