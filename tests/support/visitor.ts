import { randomUUID } from 'node:crypto'
import { assertDocumented } from './openapi'

export const ADDRESS = {
  name: 'Test Shopper',
  line1: '1 Example Street',
  city: 'Springfield',
  postalCode: '12345',
  country: 'US',
}

const COOKIE_NAME_AND_VALUE = /^([^=]+)=([^;]*)/
const RACING_SHOPPERS = 20

function isSentAsJson(body) {
  if (body === undefined || typeof body === 'string') return false
  return !(body instanceof Uint8Array || body instanceof ReadableStream)
}

function defaultHeaders(body, cookies) {
  const headers = {}
  if (isSentAsJson(body)) headers['content-type'] = 'application/json'

  const pairs = Array.from(cookies, ([name, value]) => `${name}=${value}`)
  if (pairs.length > 0) headers.cookie = pairs.join('; ')
  return headers
}

function storeCookies(response, cookies) {
  for (const cookie of response.headers.getSetCookie()) {
    const [, name, value] = COOKIE_NAME_AND_VALUE.exec(cookie)
    if (value) cookies.set(name, value)
    else cookies.delete(name)
  }
}

async function readAnswer(response) {
  const { status, headers } = response
  const content = await response.arrayBuffer()
  const bytes = Buffer.from(content)

  const isJson = headers.get('content-type')?.includes('json')
  const body = isJson ? JSON.parse(bytes.toString()) : bytes.toString()
  return { status, headers, bytes, body }
}

/** An HTTP client with its own cookies, as one browser would be. */
export function visitor(origin, cookies = new Map(), ownHeaders = {}) {
  async function send(method, path, body, headers = {}) {
    const response = await fetch(origin + path, {
      method,
      redirect: 'manual',
      duplex: 'half',
      body: isSentAsJson(body) ? JSON.stringify(body) : body,
      headers: { ...defaultHeaders(body, cookies), ...ownHeaders, ...headers },
    })
    storeCookies(response, cookies)

    const answer = await readAnswer(response)
    assertDocumented(method, path, answer)
    return answer
  }

  function add(variantId, quantity = 1) {
    return send('POST', '/api/cart/items', { variantId, quantity })
  }

  /** Asks for a quote, and returns the order that accepts it. */
  async function quote(order = {}) {
    const address = { ...ADDRESS, ...order.address }
    const { body } = await send('POST', '/api/checkout/quote', {
      ...address,
      vatNumber: order.vatNumber,
    })
    return {
      email: 'shopper@example.com',
      shippingMethodId: body.shippingMethodId,
      paymentMethod: 'manual',
      expectedTotal: body.totals.total,
      ...order,
      address,
    }
  }

  function place(order, key = randomUUID()) {
    return send('POST', '/api/orders', order, { 'idempotency-key': key })
  }

  async function buy(variantId, quantity = 1, order = {}) {
    await add(variantId, quantity)
    const quotedOrder = await quote(order)
    return place(quotedOrder)
  }

  return {
    cookies,
    send,
    get: (path, headers) => send('GET', path, undefined, headers),
    page: (path, headers) => send('GET', path, undefined, { accept: 'text/html', ...headers }),
    post: (path, body, headers) => send('POST', path, body, headers),
    put: (path, body, headers) => send('PUT', path, body, headers),
    patch: (path, body, headers) => send('PATCH', path, body, headers),
    delete: (path, body, headers) => send('DELETE', path, body, headers),
    add,
    quote,
    place,
    buy,
  }
}

/** A program that has an API key. */
export function program(origin, key) {
  return visitor(origin, new Map(), { authorization: `Bearer ${key}` })
}

/** An error's status and code, as in `expect(refusal(answer)).toBe('409 out_of_stock')`. */
export function refusal({ status, body }) {
  return `${status} ${body.data?.code}`
}

async function readyToOrder(shop, variantId) {
  const shopper = shop.guest()
  await shopper.add(variantId)
  const order = await shopper.quote()
  return { shopper, order }
}

/**
 * 20 shoppers, spread over the shops, order the same variant at once. Gives how many got each
 * status.
 */
export async function raceForOne(shops, variantId) {
  const preparations = Array.from({ length: RACING_SHOPPERS }, (_, index) =>
    readyToOrder(shops[index % shops.length], variantId),
  )
  const racers = await Promise.all(preparations)
  const answers = await Promise.all(racers.map(({ shopper, order }) => shopper.place(order)))

  const countByStatus = {}
  for (const { status } of answers) countByStatus[status] = (countByStatus[status] ?? 0) + 1
  return countByStatus
}
