/** An idempotency key. Not `randomUUID`, which browsers withhold from pages without HTTPS. */
export function newIdempotencyKey(): string {
  const numbers = crypto.getRandomValues(new Uint32Array(4))
  return numbers.join('-')
}
