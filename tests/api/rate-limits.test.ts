import { expect, test } from 'vitest'
import { addProduct, execute, useServer } from '../support/db'
import { refusal } from '../support/visitor'

const direct = useServer({ PINECART_RATE_LIMIT: '1' })
const proxied = useServer({ PINECART_RATE_LIMIT: '1', PINECART_TRUST_PROXY: '1' })

// Every attempt has an empty body, so one that the limit lets through is answered with 400.

test.each([
  ['POST', '/api/auth/sign-in/email', 20],
  ['POST', '/api/auth/sign-up/email', 20],
  ['POST', '/api/auth/set-password', 10],
  ['POST', '/api/auth/request-password-reset', 10],
  ['PUT', '/api/cart/discount', 20],
  ['POST', '/api/orders', 60],
])(
  '%s %s allows %i attempts, whatever forwarding header is sent, until the time is up',
  async (method, path, max) => {
    function attempt(number) {
      const claimedIp = `198.51.100.${number}`
      const headers = { 'x-forwarded-for': claimedIp, 'x-real-ip': claimedIp }
      return direct.guest().send(method, path, {}, headers)
    }

    execute(direct.db, 'delete from rate_limits')
    for (let number = 0; number < max; number++) {
      const allowed = await attempt(number)
      expect(allowed.status).toBe(400)
    }

    const refused = await attempt(max)
    expect(refusal(refused)).toBe('429 rate_limited')
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0)

    execute(direct.db, `update rate_limits set expires_at = '2000'`)
    const later = await attempt(0)
    expect(later.status).toBe(400)
  },
)

test('behind a proxy, the address that the proxy added counts, and not what the client put before it', async () => {
  function attempt(forwardedFor) {
    return proxied.guest().put('/api/cart/discount', {}, { 'x-forwarded-for': forwardedFor })
  }

  for (let number = 0; number < 20; number++) await attempt(`198.51.100.${number}, 203.0.113.1`)

  const sameClient = await attempt('198.51.100.99, 203.0.113.1')
  expect(sameClient.status).toBe(429)

  const otherClient = await attempt('203.0.113.2')
  expect(otherClient.status).toBe(400)
})

test('one visitor can make 100 carts, and go on changing those they have', async () => {
  const { variantId } = addProduct(direct.db)
  const first = direct.guest()
  await first.add(variantId)
  for (let count = 1; count < 100; count++) await direct.guest().add(variantId)

  expect(refusal(await direct.guest().add(variantId))).toBe('429 rate_limited')
  expect(refusal(await direct.guest().delete('/api/cart/discount'))).toBe('429 rate_limited')
  expect(await first.add(variantId)).toMatchObject({ status: 200 })
})
