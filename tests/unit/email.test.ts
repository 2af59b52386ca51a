import { expect, test } from 'vitest'
import { scopeOf } from '#domain/notifications/smtp-errors'
import { networkOf } from '#platform/network'
import { email } from '#shared/schemas/common'

test.each([
  "o'hara@example.com",
  'a=b/c@example.com',
  'ann+shop@mail.example.co.uk',
  'a@пример.рф',
])('%s is an address', text => {
  expect(email.safeParse(text).success).toBe(true)
})

test.each([
  'a@example',
  'a..b@example.com',
  'a b@example.com',
  'a@b@example.com',
  'a@example.com\r\nBcc: b@example.com',
  'a@example.com, b@example.com',
  '<a>@example.com',
  'a@bücher.example/path',
  'a@127.0.0.1',
])('%j is no address', text => {
  expect(email.safeParse(text).success).toBe(false)
})

test.each([
  ['RCPT TO', '550 5.1.1 <sender@example.com>: User unknown', 'recipient'],
  ['RCPT TO', '550 5.1.1 User unknown in relay recipient table', 'recipient'],
  ['RCPT TO', '550 No such user here', 'recipient'],
  ['RCPT TO', '550-5.2.1 The account is disabled', 'recipient'],
  ['RCPT TO', '553 5.7.1 <shop@example.com>: Sender address rejected: not owned by user', 'server'],
  ['RCPT TO', '550 5.1.0 <shop@example.com>: Sender address rejected: User unknown', 'server'],
  ['RCPT TO', '554 5.7.1 Relay access denied', 'server'],
  ['RCPT TO', '530 5.7.0 Must issue a STARTTLS command first', 'server'],
  ['RCPT TO', '421 4.3.2 Shutting down', 'server'],
  ['RCPT TO', '550 5.7.1 Blocked by policy', 'mail'],
  ['RCPT TO', '552 5.2.2 Mailbox full', 'mail'],
  ['RCPT TO', '450 4.2.0 Greylisted', 'mail'],
  ['DATA', '554 5.7.1 This looks like spam', 'mail'],
  ['MAIL FROM', '550 5.1.1 No such user', 'server'],
  ['AUTH PLAIN', '535 5.7.8 Wrong password', 'server'],
])('at %s, "%s" is about the %s', (command, response, scope) => {
  expect(scopeOf({ command, response, responseCode: parseInt(response) })).toBe(scope)
})

test('the addresses of one IPv6 network are one visitor, and those of IPv4 each their own', () => {
  expect(networkOf('2001:db8::1')).toBe(networkOf('2001:0db8:0:0:a:b:c:d'))
  expect(networkOf('2001:db8::1')).not.toBe(networkOf('2001:db8:0:1::1'))
  expect(networkOf('::ffff:192.0.2.1')).not.toBe(networkOf('::ffff:192.0.2.2'))
})
