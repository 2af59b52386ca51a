import { write, type Db } from '#db/client'
import type { Config } from '#platform/config'
import { conflict, invalid, messageOf } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import { newToken } from '#platform/tokens'
import type { Language } from '#shared/texts/preferences'
import type { MailServerInput } from '#shared/schemas/connections'
import type { User } from '../people/users/queries'
import { logActivity, type Subject } from '../activity/log'
import { endOutage, findOutage, recordServerFailure } from '../outbox/outage'
import { keepBackUnsentMails, retryWaitingMails } from '../outbox/queue'
import {
  deleteConnection,
  readMailServer,
  heldConnections,
  readStoredConnection,
  storeConnection,
  type MailServer,
} from '../settings/connections'
import { composeTestMessage } from './messages'
import { deliver, senderOf } from './smtp'
import { isAboutSender, type SmtpError } from './smtp-errors'

// The mail server as an admin enters it. Its password goes in, and never comes out again.

type MailServerStatus = ReturnType<typeof showMailServerStatus>

/** Who tries the server. The test mail goes to them. */
interface Trial {
  admin: User
  language: Language
}

const SUBJECT: Subject = { kind: 'settings', label: 'SMTP' }

/** OpenSSL's words for a server that does not speak TLS from the start. */
const NOT_TLS = /wrong version number|packet length too long/i

function describeWithoutPassword({ host, port, security, user, from }: MailServerInput) {
  return { host, port, security, user, from }
}

export function showMailServerStatus(db: Db, config: Config) {
  const stored = readStoredConnection(db, config, 'mail')
  return {
    fromEnvironment: config.smtpUrl !== undefined,
    stored: stored ? describeWithoutPassword(stored) : null,
    error: findOutage(db)?.error ?? null,
  }
}

function explainError(error: SmtpError, sender: string) {
  const reason = messageOf(error)
  if (error.code === 'EAUTH') return invalid('smtp_login_refused', 'password', { reason })
  if (NOT_TLS.test(reason)) return invalid('smtp_not_tls', 'security')
  if (error.command === 'STARTTLS') return invalid('smtp_no_starttls', 'security')
  if (isAboutSender(error)) return invalid('smtp_sender_refused', 'from', { sender, reason })
  return conflict('smtp_failed', { reason })
}

/** A real mail, since a server may accept the login and still refuse the sender. */
async function sendTrial(db: Db, config: Config, server: MailServer, { admin, language }: Trial) {
  const message = composeTestMessage(db, language)
  const delivery = { server, to: admin.email, language, message, id: newToken(), isTrial: true }
  await deliver(db, config, delivery).catch((error: SmtpError) => {
    throw explainError(error, senderOf(db, config, server))
  })
}

function resumeSending(db: Db) {
  endOutage(db)
  retryWaitingMails(db)
}

export async function tryMailServer(db: Db, config: Config, trial: Trial): Promise<void> {
  const server = readMailServer(db, config)
  if (!server) throw conflict('mail_off')

  try {
    await sendTrial(db, config, server, trial)
  } catch (error) {
    // The page shows an outage's cause, which may be another one by now.
    if (findOutage(db)) await writeWhenFree(db, () => recordServerFailure(db, messageOf(error)))
    throw error
  }
  await writeWhenFree(db, () => resumeSending(db))
}

/** A stored password is sent only to the server that it was entered for, and only as safely. */
function passwordFor(input: MailServerInput, stored?: MailServerInput) {
  if (input.password || !input.user) return input.password

  const fields = ['host', 'port', 'security', 'user'] as const
  const isSameLogin = stored && fields.every(field => stored[field] === input[field])
  if (!isSameLogin) throw invalid('smtp_needs_password', 'password')
  return stored.password
}

/** Stores the server only once it has accepted a test mail. */
export async function saveMailServer(
  db: Db,
  config: Config,
  input: MailServerInput,
  trial: Trial,
): Promise<MailServerStatus> {
  if (config.smtpUrl) throw conflict('set_by_environment')

  const stored = readStoredConnection(db, config, 'mail')
  const server = { ...input, password: passwordFor(input, stored) }
  await sendTrial(db, config, server, trial)

  return writeWhenFree(db, () => {
    // On a copy, they are about things that never happened in the real shop.
    if (heldConnections(db, config).includes('mail')) keepBackUnsentMails(db)

    storeConnection(db, config, 'mail', server)
    resumeSending(db)
    logActivity(db, trial.admin, 'updated', SUBJECT)
    return showMailServerStatus(db, config)
  })
}

export function removeMailServer(db: Db, config: Config, admin: User): MailServerStatus {
  return write(db, () => {
    deleteConnection(db, 'mail')
    endOutage(db)
    logActivity(db, admin, 'deleted', SUBJECT)
    return showMailServerStatus(db, config)
  })
}
