import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { assertMayCall, post } from '#domain/webhooks/request'
import { readConfig } from '#platform/config'
import { checkedLookup, isPublicIp } from '#platform/public-ip'
import { listenOnLoopback } from '../support/server'

// The rule is checked as a pure function. The only request is for a server that the test started.

const config = readConfig({})

test.each([
  ['http://example.com/', 'webhook_not_https'],
  ['https://localhost/', 'webhook_private'],
  ['https://app.localhost./', 'webhook_private'],
  ['https://127.1/', 'webhook_private'],
  ['https://10.0.0.5/', 'webhook_private'],
  ['https://[::ffff:127.0.0.1]/', 'webhook_private'],
])('by default, %s is refused', (url, code) => {
  expect(() => assertMayCall(config, new URL(url))).toThrow(
    expect.objectContaining({ code, details: { field: 'url' } }),
  )
})

test('a public https URL is accepted', () => {
  expect(() => assertMayCall(config, new URL('https://example.com/hook'))).not.toThrow()
})

test('a URL that was saved while private ones were allowed is not called afterwards', async () => {
  let connections = 0
  const server = createServer(socket => {
    connections++
    socket.destroy()
  })
  const port = await listenOnLoopback(server)
  onTestFinished(() => server.close())

  await expect(post(config, new URL(`https://127.0.0.1:${port}/`), {}, '')).rejects.toThrow(
    /public internet/,
  )
  expect(connections).toBe(0)
})

test('a name is refused by where it leads', async () => {
  const error = await new Promise(resolve => checkedLookup(isPublicIp)('localhost', {}, resolve))
  expect(error).toMatchObject({ code: 'address_private' })
})
