import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { caller, releaseFile, serveRelease, VARIES } from '../release/replay'

/** A recorded answer as a pattern. Today's may have more fields, and must have all of these. */
function patternOf(recorded) {
  if (recorded === VARIES) return expect.anything()
  if (typeof recorded !== 'object' || recorded === null) return recorded
  if (Array.isArray(recorded)) return recorded.map(patternOf)
  return Object.fromEntries(Object.entries(recorded).map(([key, value]) => [key, patternOf(value)]))
}

describe.each(['1'])('a shop of data format %s', version => {
  const read = name => JSON.parse(readFileSync(releaseFile(version, name), 'utf8'))
  const { now, cookies } = read('visit.json')
  let shop
  let call

  beforeAll(async () => {
    shop = await serveRelease(version, now)
    call = caller(shop, cookies)
  })
  afterAll(() => shop.stop())

  async function expectRecordedAnswers(recording) {
    for (const { call: recordedCall, answer } of recording) {
      const label = `${recordedCall.request} as ${recordedCall.as}`
      expect.soft(await call(recordedCall), label).toMatchObject(patternOf(answer))
    }
  }

  test('is restored, and passes the check', async () => {
    expect(await shop.run(['check'])).toMatchObject({ code: 0, stderr: '' })
  })

  test('shows everything that it stored, to people who are still signed in', async () => {
    await expectRecordedAnswers(read('reads.json'))
  })

  test('has its rates as tax lines, and its free-shipping code as it was', async () => {
    const get = async path => (await call({ as: 'admin', request: `GET ${path}` })).body
    const taxed = read('reads.json')
      .map(({ answer }) => answer.body)
      .filter(body => body?.taxRate > 0 && body.token)
    expect(taxed.length).toBeGreaterThan(0)

    for (const { token, taxRate, totals } of taxed) {
      const { taxes } = await get(`/api/orders/${token}`)
      expect(taxes).toMatchObject([{ rate: taxRate, amount: totals.tax }])
      expect(Math.abs((taxes[0].base * taxRate) / 100_000 - totals.tax)).toBeLessThan(1)
    }
    const { items: codes } = await get('/api/admin/discounts?kind=shipping')
    expect(codes).toMatchObject([{ coversAnyMethod: true }])
  })

  test('answers the released routes as it did, given their released inputs', async () => {
    await expectRecordedAnswers(read('calls.json'))
  })
})
