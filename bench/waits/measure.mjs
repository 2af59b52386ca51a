import { setTimeout as sleep } from 'node:timers/promises'
import { request } from '../load.mjs'

const PAUSE_MS = 5

/** Calls `action` again and again until `isOver()`, and gives the longest that one call took. */
async function longestCall(action, isOver) {
  let longest = 0
  do {
    const startedAt = performance.now()
    await action()
    longest = Math.max(longest, performance.now() - startedAt)
    await sleep(PAUSE_MS)
  } while (!isOver())
  return longest
}

/**
 * Runs one heavy request while a visitor reads a product and another fills a cart, and tells how
 * long those two had to wait. With `holdsLock`, no write can succeed, so only reads are tried.
 */
export async function measureWait({ port, server }, { run, holdsLock }) {
  let isOver = false
  let peakMemory = 0

  async function read() {
    await request(port, '/api/products/first')
    peakMemory = Math.max(peakMemory, server.memoryWithWorkers())
  }

  async function write() {
    if (!holdsLock) await request(port, '/api/cart/items', { body: { variantId: 1, quantity: 1 } })
  }

  const visitors = [read, write].map(action => longestCall(action, () => isOver))
  const startedAt = performance.now()
  await run()
  const duration = performance.now() - startedAt
  isOver = true

  const waits = await Promise.all(visitors)
  return { longestWait: Math.max(...waits), duration, peakMemory }
}
