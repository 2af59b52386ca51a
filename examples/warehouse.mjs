// A warehouse that ships every paid order. It hears of them by webhook, and when it starts it
// catches up on what it has missed.
//
// It needs `npm install standardwebhooks`, and these variables:
//   SHOP_URL        such as https://shop.example.com
//   API_KEY         a key with orders:read and orders:ship
//   WEBHOOK_SECRET  of a webhook for order.paid that leads to this program
//   PORT            where it listens, on loopback, for a proxy to pass the webhook on
//   STATE_FILE      where it remembers how far it has come
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { Webhook } from 'standardwebhooks'

const { SHOP_URL, API_KEY, WEBHOOK_SECRET, PORT, STATE_FILE } = process.env
const webhook = new Webhook(WEBHOOK_SECRET)

async function callShop(path, options = {}) {
  const headers = { authorization: `Bearer ${API_KEY}`, ...options.headers }
  const response = await fetch(SHOP_URL + path, { ...options, headers })
  if (response.status === 429) {
    await sleep(1000 * Number(response.headers.get('retry-after')))
    return callShop(path, options)
  }

  const answer = await response.json()
  if (!response.ok) throw new Error(`${path}: ${answer.message}`)
  return answer
}

function isReadyToShip(order) {
  const isPaid = ['paid', 'partly_refunded'].includes(order.paymentStatus)
  const isInDoubt = order.test || order.imported || order.disputed || order.withdrawn
  return isPaid && !isInDoubt && order.unitsToShip > 0
}

/** A real warehouse would buy a label here. */
function trackingNumberFor(order) {
  return `WH-${order.number}`
}

/** It can be called twice for one order: the key makes two requests at once count as one. */
async function ship(orderId) {
  const order = await callShop(`/api/admin/orders/${orderId}`)
  if (!isReadyToShip(order)) return

  const parcel = { carrier: 'DHL', tracking: trackingNumberFor(order), version: order.version }
  await callShop(`/api/admin/orders/${order.id}/ship`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'idempotency-key': `ship ${order.id} ${order.version}`,
    },
    body: JSON.stringify(parcel),
  })
  console.log(`Shipped #${order.number}`)
}

async function catchUp() {
  const updatedSince = existsSync(STATE_FILE)
    ? readFileSync(STATE_FILE, 'utf8')
    : '2000-01-01T00:00:00Z'
  const readAfter = afterId =>
    callShop(`/api/admin/orders?${new URLSearchParams({ updatedSince, afterId })}`)

  let page = await readAfter(0)
  const { asOf } = page
  while (page.items.length > 0) {
    for (const order of page.items.filter(isReadyToShip)) await ship(order.id)
    page = await readAfter(page.items.at(-1).id)
  }

  writeFileSync(STATE_FILE, asOf)
  console.log('Caught up')
}

async function receive(request, response) {
  try {
    const event = webhook.verify(await text(request), request.headers)
    if (event.type === 'order.paid') await ship(event.data.id)
    response.writeHead(204).end()
  } catch (error) {
    // After this answer, the shop sends the event again.
    console.error(error.message)
    response.writeHead(500).end()
  }
}

createServer(receive).listen(PORT, '127.0.0.1')
await catchUp()
