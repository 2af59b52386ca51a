import { buffer } from 'node:stream/consumers'
import PostalMime from 'postal-mime'
import { SMTPServer } from 'smtp-server'
import { listenOnLoopback } from './server'

const LINK_ON_ITS_OWN_LINE = /^http\S+/m

async function readMail(stream, envelope) {
  const source = await buffer(stream)
  const { subject, text, html, headers } = await PostalMime.parse(source)
  const to = envelope.rcptTo.map(({ address }) => address).join()
  const link = LINK_ON_ITS_OWN_LINE.exec(text)?.[0]
  return { to, subject, text, html, headers, link }
}

/**
 * A real SMTP server on loopback that keeps what it is sent. Set `fault` to an SMTP code to make it
 * refuse recipients, or to 'silent' to make it say nothing.
 */
export async function startSmtp() {
  const smtp = {
    mails: [],
    fault: undefined,
    settings: {},
    to: address => smtp.mails.filter(mail => mail.to === address),
    stop: () => server.close(),
  }

  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,

    onConnect(_session, done) {
      if (smtp.fault !== 'silent') done()
    },

    onRcptTo(_address, _session, done) {
      if (!smtp.fault) return done()

      const error = new Error('Not now')
      error.responseCode = smtp.fault
      done(error)
    },

    async onData(stream, { envelope }, done) {
      const mail = await readMail(stream, envelope)
      smtp.mails.push(mail)
      done()
    },
  })
  // A shop that is killed drops its connection.
  server.on('error', () => {})

  const port = await listenOnLoopback(server.server)
  smtp.settings.PINECART_SMTP_URL = `smtp://127.0.0.1:${port}`
  return smtp
}
