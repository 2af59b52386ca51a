import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { testFolder, useServer } from '../support/db'
import { orderHelpers } from '../support/orders'
import { freePort } from '../support/server'

const shop = useServer({ PINECART_WEBHOOKS_PRIVATE: '1' })

test('the example warehouse ships a paid order, and catches up after being down', async () => {
  const admin = await shop.admin()
  const { place, read } = orderHelpers(shop, () => admin)
  const port = await freePort()
  const webhookInput = { url: `http://127.0.0.1:${port}`, events: ['order.paid'] }
  const { body: webhook } = await admin.post('/api/admin/webhooks', webhookInput)
  const { body: apiKey } = await admin.post('/api/admin/keys', {
    name: 'Warehouse',
    permissions: ['orders:read', 'orders:ship'],
  })
  const env = {
    SHOP_URL: shop.url,
    API_KEY: apiKey.key,
    WEBHOOK_SECRET: webhook.secret,
    PORT: String(port),
    STATE_FILE: join(testFolder(), 'state'),
  }

  async function startWarehouse() {
    const child = spawn(process.execPath, ['examples/warehouse.mjs'], { env })
    onTestFinished(() => child.kill())
    let output = ''
    child.stdout.on('data', text => {
      output += text
    })
    await expect.poll(() => output, { timeout: 20_000 }).toContain('Caught up')
    return child
  }

  const parcelsOf = order => async () =>
    (await read(order)).shipments.map(({ tracking }) => tracking)

  const warehouse = await startWarehouse()
  const heardOf = await place()
  await expect.poll(parcelsOf(heardOf), { timeout: 20_000 }).toEqual([`WH-${heardOf.number}`])

  warehouse.kill('SIGKILL')
  await once(warehouse, 'exit')
  // No event will ever come for these, as after more than three days.
  await admin.put(`/api/admin/webhooks/${webhook.id}`, { ...webhookInput, active: false })
  const [missed, unpaid] = [await place(), await place({ paid: false })]

  await startWarehouse()
  expect({
    heardOf: await parcelsOf(heardOf)(),
    missed: await parcelsOf(missed)(),
    unpaid: await parcelsOf(unpaid)(),
  }).toEqual({
    heardOf: [`WH-${heardOf.number}`],
    missed: [`WH-${missed.number}`],
    unpaid: [],
  })
})
