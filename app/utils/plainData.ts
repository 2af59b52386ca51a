// All requests share it. It keeps nothing alive, and nothing can be read from it.
const marked = new WeakSet<object>()

/**
 * For data whose insides nobody watches, such as an API's answer that a store only ever replaces.
 * It is not made reactive, and it goes from the server to the browser as one JSON text: see
 * app/plugins/0.plain-data.ts.
 */
export function markPlainData<Data extends object>(data: Data): Data {
  marked.add(data)
  return markRaw(data)
}

export function isPlainData(value: unknown): boolean {
  return typeof value === 'object' && value !== null && marked.has(value)
}
