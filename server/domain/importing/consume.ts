/** Goes through a list and empties it, so that used items can be garbage-collected. */
export function* consume<Item>(items: Item[]): Generator<Item> {
  // Taking from the end of an array is quick, and from the front is not.
  items.reverse()
  while (items.length > 0) {
    const item = items.pop()!
    yield item
  }
}
