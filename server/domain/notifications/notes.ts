import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { mailNotes } from '#db/schema'
import { BUYER_MAIL_KINDS, type MailKind } from '#shared/mail'
import type { MailNoteInput } from '#shared/schemas/mail'
import type { Actor } from '../activity/log'
import { saveAndLog, type LoggedTable } from '../activity/logged-tables'
import type { Message } from './layout'

// The paragraph that the owner adds to each kind of mail.

const loggedNotes: LoggedTable<typeof mailNotes> = {
  table: mailNotes,
  kind: 'mail_note',
  labelOf: note => note.kind,
}

function findNote(db: Db, kind: MailKind) {
  return db.select().from(mailNotes).where(eq(mailNotes.kind, kind)).get()
}

export function withOwnersNote(db: Db, kind: MailKind, message: Message): Message {
  const text = findNote(db, kind)?.text
  return text ? { ...message, paragraphs: [...message.paragraphs, text] } : message
}

export function listMailNotes(db: Db) {
  return BUYER_MAIL_KINDS.map(kind => {
    const { text = '', version = 0 } = findNote(db, kind) ?? {}
    return { id: kind, text, version }
  })
}

export function saveMailNote(
  db: Db,
  actor: Actor,
  kind: MailKind,
  input: MailNoteInput,
): { id: number } {
  return write(db, () => {
    const stored = findNote(db, kind)
    return saveAndLog(db, actor, loggedNotes, { ...input, kind }, stored?.id)
  })
}
