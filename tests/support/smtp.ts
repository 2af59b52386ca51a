import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import PostalMime from 'postal-mime'
import { SMTPServer } from 'smtp-server'
import { listenOnLoopback } from './server'

const LINK_ON_ITS_OWN_LINE = /^http\S+/m
const GIFT_CARD_CODE = /\b[2-9A-Z]{4}(?:-[2-9A-Z]{4}){3}\b/

async function readMail(stream, { envelope, hostNameAppearsAs }) {
  const source = await buffer(stream)
  const { subject, text, html, headers, attachments } = await PostalMime.parse(source)
  const to = envelope.rcptTo.map(({ address }) => address).join()
  const link = LINK_ON_ITS_OWN_LINE.exec(text)?.[0]
  return {
    from: envelope.mailFrom.address,
    to,
    subject,
    text,
    html,
    headers,
    attachments,
    link,
    code: GIFT_CARD_CODE.exec(text)?.[0],
    greeting: hostNameAppearsAs,
  }
}

/**
 * A real SMTP server on loopback that keeps what it is sent. Set `fault` to an SMTP code, or to a
 * whole reply, to make it refuse recipients, or to 'silent' to make it say nothing. `password` is
 * the one that it accepts, and `delay` is how long it takes to accept a mail that it has stored.
 */
export async function startSmtp() {
  const smtp = {
    mails: [],
    fault: undefined,
    password: 'mail password',
    delay: 0,
    logins: 0,
    settings: {},
    to: address => smtp.mails.filter(mail => mail.to === address),
    /** Waits until so many mails have reached the address, and gives them. */
    async received(address, count) {
      const deadline = Date.now() + 20_000
      while (smtp.to(address).length < count && Date.now() < deadline) await sleep(50)
      return smtp.to(address)
    },
    stop: () => server.close(),
  }

  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    socketTimeout: 120_000,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,

    onConnect(_session, done) {
      if (smtp.fault !== 'silent') done()
    },

    onAuth({ username, password }, _session, done) {
      smtp.logins++
      if (password === smtp.password) done(null, { user: username })
      else done(new Error('Wrong password'))
    },
    onRcptTo(_address, _session, done) {
      if (!smtp.fault) return done()

      const [code, ...words] = String(smtp.fault).split(' ')
      const error = new Error(words.join(' ') || 'Not now')
      error.responseCode = Number(code)
      done(error)
    },

    async onData(stream, session, done) {
      try {
        const mail = await readMail(stream, session)
        smtp.mails.push(mail)
      } catch (error) {
        // A test may end, and stop its shop, in the middle of a mail.
        return done(error)
      }
      await sleep(smtp.delay)
      done()
    },
  })
  // A shop that is killed drops its connection.
  server.on('error', () => {})

  const port = await listenOnLoopback(server.server)
  smtp.port = port
  smtp.settings.PINECART_SMTP_URL = `smtp://127.0.0.1:${port}`
  return smtp
}
