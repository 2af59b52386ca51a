import { randomUUID } from 'node:crypto'

export const ADDRESS = {
  name: 'Test Shopper',
  line1: '1 Example Street',
  city: 'Springfield',
  postalCode: '12345',
  country: 'US',
}

/** An HTTP client with its own cookies, as one browser would be. */
export function visitor(origin, cookies = new Map()) {
  async function send(method, path, body, headers = {}) {
    const raw =
      typeof body === 'string' || body instanceof Uint8Array || body instanceof ReadableStream
    const response = await fetch(origin + path, {
      method,
      redirect: 'manual',
      duplex: 'half',
      body: raw ? body : JSON.stringify(body),
      headers: {
        ...(body !== undefined && !raw && { 'content-type': 'application/json' }),
        ...(cookies.size && { cookie: [...cookies].map(pair => pair.join('=')).join('; ') }),
        ...headers,
      },
    })
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie)
      if (value) cookies.set(name, value)
      else cookies.delete(name)
    }
    const bytes = Buffer.from(await response.arrayBuffer())
    const isJson = response.headers.get('content-type')?.includes('json')
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      body: isJson ? JSON.parse(bytes.toString()) : bytes.toString(),
    }
  }

  const verb = method => (path, body, headers) => send(method, path, body, headers)
  const self = {
    ...{
      cookies,
      send,
      post: verb('POST'),
      put: verb('PUT'),
      patch: verb('PATCH'),
      delete: verb('DELETE'),
    },
    get: (path, headers) => send('GET', path, undefined, headers),
    page: (path, headers) => self.get(path, { accept: 'text/html', ...headers }),
    add: (variantId, quantity = 1) => self.post('/api/cart/items', { variantId, quantity }),

    /** Asks for a quote, and returns the order that accepts it. */
    async quote(order = {}) {
      const address = { ...ADDRESS, ...order.address }
      const { body } = await self.post('/api/checkout/quote', address)
      return {
        email: 'shopper@example.com',
        shippingMethodId: body.shippingMethodId,
        paymentMethod: 'manual',
        expectedTotal: body.totals.total,
        ...order,
        address,
      }
    },
    place: (order, key = randomUUID()) =>
      self.post('/api/orders', order, { 'idempotency-key': key }),
    async buy(variantId, quantity = 1, order = {}) {
      await self.add(variantId, quantity)
      return self.place(await self.quote(order))
    },
  }
  return self
}

/** An error's status and code, as in `expect(refusal(answer)).toBe('409 out_of_stock')`. */
export const refusal = ({ status, body }) => `${status} ${body.data?.code}`

/** 20 shoppers, spread over the shops, order the same variant at once. Gives how many got each status. */
export async function raceForOne(shops, variantId) {
  const racers = await Promise.all(
    Array.from({ length: 20 }, async (_, index) => {
      const shopper = shops[index % shops.length].guest()
      await shopper.add(variantId)
      return { shopper, order: await shopper.quote() }
    }),
  )
  const counts = {}
  for (const { status } of await Promise.all(
    racers.map(({ shopper, order }) => shopper.place(order)),
  ))
    counts[status] = (counts[status] ?? 0) + 1
  return counts
}
