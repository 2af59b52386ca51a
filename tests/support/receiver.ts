import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { Webhook } from 'standardwebhooks'
import { onTestFinished, vi } from 'vitest'
import { assertFits, readDocument } from './openapi'
import { listenOnLoopback } from './server'

/**
 * A server on loopback with a webhook of its own, for as long as the test lasts. `status` is what it
 * answers, or a function of the event that gives that. With 0, it never answers.
 */
export async function startReceiver(admin, events, status = 200) {
  const receiver = { status, requests: [] }

  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => '{}')
    receiver.requests.push({ body, headers: request.headers, path: request.url })

    const answer =
      typeof receiver.status === 'function' ? receiver.status(JSON.parse(body)) : receiver.status
    if (answer) response.writeHead(answer, { location: '/elsewhere' }).end()
  })
  receiver.url = `http://127.0.0.1:${await listenOnLoopback(server)}/hook`

  const { body: webhook } = await admin.post('/api/admin/webhooks', { url: receiver.url, events })
  onTestFinished(async () => {
    server.close()
    server.closeAllConnections()
    await admin.delete(`/api/admin/webhooks/${webhook.id}`)
  })

  function verify({ body, headers }) {
    const event = new Webhook(receiver.secret).verify(body, headers)
    const { content } = readDocument().webhooks[event.type].post.requestBody
    assertFits(content['application/json'].schema, event, event.type)
    return { ...event, id: headers['webhook-id'] }
  }

  /** Waits for so many requests, and gives the events of all that have come, verified. */
  async function received(count) {
    await vi.waitUntil(() => receiver.requests.length >= count, 40_000)
    return receiver.requests.map(verify)
  }

  return Object.assign(receiver, webhook, { received })
}
