import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import PostalMime from 'postal-mime'
import { SMTPServer } from 'smtp-server'

/** A real SMTP server on loopback that keeps what it is sent. `fault` makes it refuse recipients with that code, or say nothing. */
export async function startSmtp() {
  const smtp = { mails: [], fault: undefined }
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onConnect: (_session, done) => smtp.fault !== 'silent' && done(),
    onRcptTo: (_address, _session, done) =>
      done(smtp.fault && Object.assign(new Error('Not now'), { responseCode: smtp.fault })),
    async onData(stream, { envelope }, done) {
      const { subject, text, html, headers } = await PostalMime.parse(await buffer(stream))
      smtp.mails.push({
        to: envelope.rcptTo.map(({ address }) => address).join(),
        subject,
        text,
        html,
        headers,
        link: /^http\S+/m.exec(text)?.[0],
      })
      done()
    },
  })
  // A shop that is killed drops its connection.
  server.on('error', () => {})
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return Object.assign(smtp, {
    settings: { PINECART_SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}` },
    to: address => smtp.mails.filter(mail => mail.to === address),
    stop: () => server.close(),
  })
}
