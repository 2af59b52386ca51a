import { isIP } from 'node:net'
import { hostname as machineName } from 'node:os'
import { createTransport } from 'nodemailer'
import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { MINUTE, SECOND } from '#platform/time'
import type { Language } from '#shared/texts/preferences'
import type { MailServer } from '../settings/connections'
import { readSettings } from '../settings/settings'
import { showBrand } from '../look/brand'
import { renderHtml } from './html'
import { renderText, type Message } from './layout'
import type { PdfFile } from '../orders/accounting/pdf'

interface Delivery {
  server: MailServer
  to: string
  language: Language
  message: Message
  pdf?: PdfFile
  /** The part of the Message-ID before its @. */
  id: string
  /** Someone is waiting for the outcome. */
  isTrial?: boolean
}

// The least that RFC 5321 (4.5.3.2) allows. A server that is slow to accept a mail has often taken
// it all the same, and would get it again after a timeout.
const TIMEOUTS = { greetingTimeout: 5 * MINUTE, socketTimeout: 10 * MINUTE }
const TRIAL_TIMEOUTS = { greetingTimeout: 10 * SECOND, socketTimeout: 40 * SECOND }
const CONNECTING_TIMEOUTS = { dnsTimeout: 10 * SECOND, connectionTimeout: 10 * SECOND }

function connectionOptions(server: MailServer) {
  if ('url' in server) return { url: server.url }

  const { host, port, security, user, password } = server
  return {
    host,
    port,
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
    auth: user ? { user, pass: password } : undefined,
  }
}

export function senderOf(db: Db, config: Config, server: MailServer): string {
  const chosen = config.mailFrom || server.from || readSettings(db).email
  return chosen || `shop@${new URL(config.url).hostname}`
}

/** Servers refuse a greeting from a name without a dot, or from an IP address such as 127.0.0.1. */
function greetingName(shopHost: string, sender: string) {
  const senderHost = sender.slice(sender.lastIndexOf('@') + 1)
  return [shopHost, senderHost].find(host => host.includes('.') && !isIP(host))
}

/** Hands one mail to the server, and resolves once that has accepted it. */
export async function deliver(db: Db, config: Config, delivery: Delivery): Promise<void> {
  const { server, to, language, message, pdf, id, isTrial } = delivery
  const shop = readSettings(db)
  const { hostname } = new URL(config.url)

  const timeouts = isTrial ? TRIAL_TIMEOUTS : TIMEOUTS
  const sender = senderOf(db, config, server)
  const name = greetingName(hostname, sender) ?? machineName()
  const options = { ...connectionOptions(server), ...CONNECTING_TIMEOUTS, ...timeouts, name }
  await createTransport(options).sendMail({
    from: { name: shop.name, address: sender },
    replyTo: message.replyTo ?? (shop.email || undefined),
    to: { name: '', address: to },
    messageId: `<${id}@${hostname}>`,
    subject: message.subject,
    text: renderText(message, shop.name),
    html: renderHtml(message, { brand: showBrand(db), origin: config.url, language }),
    attachments: pdf ? [{ filename: pdf.name, content: pdf.content }] : [],
  })
}
