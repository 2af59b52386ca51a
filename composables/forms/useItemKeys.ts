/**
 * Keys for a `v-for` over objects that have no id. With the index as its key, an item that is moved
 * would leave its focus and its state behind.
 */
export function useItemKeys(): (item: object) => number {
  const keys = new WeakMap<object, number>()
  let lastKey = 0

  return item => {
    if (!keys.has(item)) {
      lastKey++
      keys.set(item, lastKey)
    }
    return keys.get(item)!
  }
}
