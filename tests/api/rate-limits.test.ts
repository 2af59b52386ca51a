import { expect, test } from 'vitest'
import { execute, useServer } from '../support/db'
import { refusal } from '../support/visitor'

const direct = useServer({ PINECART_RATE_LIMIT: '1' })
const proxied = useServer({ PINECART_RATE_LIMIT: '1', PINECART_TRUST_PROXY: '1' })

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
    execute(direct.db, 'delete from rate_limits')
    const attempt = number =>
      direct
        .guest()
        .send(
          method,
          path,
          {},
          { 'x-forwarded-for': `198.51.100.${number}`, 'x-real-ip': `198.51.100.${number}` },
        )
    for (let number = 0; number < max; number++) expect((await attempt(number)).status).toBe(400)
    const refused = await attempt(max)
    expect([refusal(refused), Number(refused.headers.get('retry-after')) > 0]).toEqual([
      '429 rate_limited',
      true,
    ])
    execute(direct.db, `update rate_limits set expires_at = '2000'`)
    expect((await attempt(0)).status).toBe(400)
  },
)

test('behind a proxy, the address that the proxy added counts, and not what the client put before it', async () => {
  const attempt = async forwarded =>
    (await proxied.guest().put('/api/cart/discount', {}, { 'x-forwarded-for': forwarded })).status
  for (let number = 0; number < 20; number++) await attempt(`198.51.100.${number}, 203.0.113.1`)
  expect([await attempt('198.51.100.99, 203.0.113.1'), await attempt('203.0.113.2')]).toEqual([
    429, 400,
  ])
})
