import { expect, test } from 'vitest'
import { useServer } from '../support/db'

const shop = useServer()
const htmlTag = async (person, headers) =>
  /<html[^>]*>/.exec((await person.page('/', headers)).body)[0]

test("a guest gets the browser's language until they choose, and an account's choice follows it to another device", async () => {
  const guest = shop.guest()
  expect(await htmlTag(guest, { 'accept-language': 'de-DE,fr-CA;q=0.9,en;q=0.8' })).toMatch(
    /lang="fr".*class="system"/,
  )
  await guest.patch('/api/preferences', { language: 'es', theme: 'light' })
  expect(await htmlTag(guest, { 'accept-language': 'fr' })).toMatch(/lang="es".*class="light"/)

  await (
    await shop.member('member@example.com')
  ).patch('/api/preferences', { language: 'zh', theme: 'dark' })
  expect(await htmlTag(await shop.signedIn('member@example.com'))).toMatch(
    /lang="zh".*class="dark"/,
  )
})

test('validation messages follow the language, also when languages are served at the same time', async () => {
  const problem = async language =>
    (
      await shop
        .guest()
        .post('/api/checkout/quote', { country: 'ZZ' }, { 'accept-language': language })
    ).body.data.fields.country
  const [en, es, fr, zh] = await Promise.all(['en', 'es', 'fr', 'zh'].map(problem))
  expect([en, es, fr, zh]).toEqual([
    'Choose a country',
    expect.stringMatching(/país/),
    expect.stringMatching(/pays/),
    expect.stringMatching(/国家/),
  ])
})

test("browsers' errors reach the log, but only so many, and only so long", async () => {
  const send = message =>
    shop.guest().post('/api/errors', { message, stack: '', page: 'cart', source: 'window' })
  expect((await send('x'.repeat(501))).status).toBe(400)
  for (let count = 0; count < 100; count++) await send('Flood')
  const logged = shop.output.stderr.match(/"message":"Flood"/g).length
  expect(logged).toBeGreaterThanOrEqual(30)
  // The flood may straddle two minutes.
  expect(logged).toBeLessThanOrEqual(60)
})
