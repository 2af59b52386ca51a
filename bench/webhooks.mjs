import { startProcess, waitForAnswer } from './processes.mjs'

const EVENTS = [
  'order.placed',
  'order.paid',
  'stock.changed',
  'product.updated',
  'customer.created',
]

/** Adds webhooks that lead to a receiver on loopback. Gives a function that deletes them again. */
export async function addWebhooks(admin, count, receiverPort) {
  const script = `http.createServer((_, response) => response.end()).listen(${receiverPort}, '127.0.0.1')`
  const receiver = startProcess(process.execPath, ['-e', script])
  await waitForAnswer(receiverPort, '/')

  const ids = []
  while (ids.length < count) {
    const webhook = { url: `http://127.0.0.1:${receiverPort}/${ids.length}`, events: EVENTS }
    const { id } = await admin.json('POST', '/api/admin/webhooks', webhook)
    ids.push(id)
  }

  return async () => {
    for (const id of ids) await admin.send('DELETE', `/api/admin/webhooks/${id}`)
    await receiver.stop()
  }
}
