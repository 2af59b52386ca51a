import { setImmediate } from 'node:timers/promises'

const MAX_BUSY_MS = 5

/**
 * Goes through a list and empties it, so that used items can be garbage-collected. It lets other
 * requests in every few milliseconds.
 */
export async function* consume<Item>(items: Item[]): AsyncGenerator<Item> {
  // Taking from the end of an array is quick, and from the front is not.
  items.reverse()

  let busySince = performance.now()
  while (items.length > 0) {
    const item = items.pop()!
    yield item
    if (performance.now() - busySince < MAX_BUSY_MS) continue

    await setImmediate()
    busySince = performance.now()
  }
}
