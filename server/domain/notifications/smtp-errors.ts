/**
 * Whom a failure is about, which decides what happens next:
 * - `recipient`: the address does not exist, so the mail has failed for good.
 * - `mail`: this one is tried again later, and the others go on.
 * - `server`: any mail would fail the same way, so all of them wait.
 */
export type ErrorScope = 'recipient' | 'mail' | 'server'

/** What nodemailer adds to an error that the server has answered. */
export interface SmtpError extends Error {
  code?: string
  command?: string
  response?: string
  responseCode?: number
}

const COMMANDS_ABOUT_ONE_MAIL = ['RCPT TO', 'DATA']

/** The server is closing the connection, or wants a login first. */
const SERVER_CODES = [421, 530]

/** No such mailbox, not a mailbox of this server, or not a valid name (RFC 5321, 4.2.3). */
const RECIPIENT_CODES = [501, 550, 551, 553, 556]

/** Servers often keep their verdict on the sender until the recipient has been named. */
const ABOUT_SENDER =
  /\bsender\b|\bfrom address|\brelay(?:ing)?\b(?! recipient)|authenticat|\b5\.1\.[78]\b/i

/** An enhanced status code (RFC 3463), as in "550 5.1.1 No such user". */
const ENHANCED_CODE = /^\d{3}[ -]#?([45]\.\d+\.\d+)/

/** A fault of the address, or a mailbox that has been shut. */
const ENHANCED_RECIPIENT_CODE = /^5\.(?:1\.\d+|2\.1)$/

/** An answer may quote an address such as sender@example.com, whose words mean nothing. */
const QUOTED_EMAIL = /\S+@\S+/g

function isVerdictOnRecipient({ command, response = '', responseCode = 0 }: SmtpError) {
  if (command !== 'RCPT TO') return false
  const enhancedCode = ENHANCED_CODE.exec(response)?.[1]
  if (enhancedCode && enhancedCode !== '5.0.0') return ENHANCED_RECIPIENT_CODE.test(enhancedCode)
  return RECIPIENT_CODES.includes(responseCode)
}

export function isAboutSender({ command, response = '' }: SmtpError): boolean {
  return command === 'MAIL FROM' || ABOUT_SENDER.test(response.replace(QUOTED_EMAIL, ''))
}

export function scopeOf(error: SmtpError): ErrorScope {
  const { command = '', responseCode } = error
  if (!responseCode || SERVER_CODES.includes(responseCode)) return 'server'
  if (!COMMANDS_ABOUT_ONE_MAIL.includes(command)) return 'server'
  if (isAboutSender(error)) return 'server'
  return isVerdictOnRecipient(error) ? 'recipient' : 'mail'
}
