/** An idempotency key. Not `randomUUID`, which browsers withhold from pages that are not on HTTPS. */
export const randomKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-')
