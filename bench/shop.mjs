import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { call } from './load.mjs'

const children = new Set()
process.on('exit', () => children.forEach(child => child.kill('SIGKILL')))

export function startProcess(args, env, command = process.execPath) {
  const child = spawn(command, args, { env: { PATH: process.env.PATH, ...env }, stdio: 'ignore' })
  const exited = once(child, 'exit').finally(() => children.delete(child))
  children.add(child)
  return {
    exited,
    stop: () => child.kill() && exited,
    /** MiB of a field of Linux's /proc/PID/status, or NaN elsewhere. */
    memory(field) {
      try {
        return (
          new RegExp(`${field}:\\s+(\\d+)`).exec(
            readFileSync(`/proc/${child.pid}/status`, 'utf8'),
          )[1] / 1024
        )
      } catch {
        return Number.NaN
      }
    },
  }
}

export const pinecart = (args, env) => startProcess(['dist/cli/main.js', ...args], env)

export async function answering(port, path) {
  for (let tries = 0; tries < 6000; tries++) {
    if (await call(port, path).catch(() => sleep(10))) return
  }
  throw new Error(`Nothing answers ${path}`)
}

export async function serve(env, path = '/api/health') {
  const began = performance.now()
  const server = pinecart(['serve'], env)
  await answering(env.PORT, path)
  return { ...server, startMs: performance.now() - began }
}

/** A new guest, from an empty cart to an order: three calls. */
export async function checkOut(port, variantId) {
  const { cookie } = await call(port, '/api/cart/items', { body: { variantId, quantity: 1 } })
  const address = {
    name: 'Bench Guest',
    line1: '1 Example Street',
    city: 'Berlin',
    postalCode: '10115',
    country: 'DE',
  }
  const { shippingMethodId, totals } = (
    await call(port, '/api/checkout/quote', { body: address, headers: { cookie } })
  ).json()
  const body = {
    email: 'guest@example.com',
    address,
    shippingMethodId,
    paymentMethod: 'manual',
    expectedTotal: totals.total,
  }
  await call(port, '/api/orders', { body, headers: { cookie, 'idempotency-key': 'bench' } })
}

/** Copies the first order until there are so many, spread evenly over the past year and over the catalogue. */
export function addOrders(db, count) {
  const last = db.prepare('select max(id) from orders').pluck().get()
  const variants = db.prepare('select max(id) from variants').pluck().get()
  const copy = (table, changes) => {
    const columns = db.pragma(`table_info(${table})`).map(({ name }) => name)
    db.exec(`with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})
      insert into ${table} select ${columns.map(name => changes[name] ?? `t.${name}`)} from n, ${table} t where t.id = 1`)
  }
  const variant = `1 + i * 7 % ${variants}`
  copy('orders', {
    id: `${last} + i`,
    number: `1000 + ${last} + i`,
    token: `'copy' || i`,
    cart_id: 'null',
    payment_status: `'paid'`,
    fulfilment_status: `'shipped'`,
    created_at: `strftime('%Y-%m-%dT%H:%M:%fZ', julianday() - 365.0 * (${count} - i) / ${count})`,
  })
  copy('order_lines', {
    id: 'null',
    order_id: `${last} + i`,
    variant_id: variant,
    product_id: `(select product_id from variants where id = ${variant})`,
  })
}
