import { expect, test } from 'vitest'
import { useServer } from '../support/db'

const shop = useServer()

async function htmlTagFor(person, headers) {
  const { body } = await person.page('/', headers)
  return /<html[^>]*>/.exec(body)[0]
}

test("a guest gets the browser's language until they choose", async () => {
  const guest = shop.guest()
  const before = await htmlTagFor(guest, { 'accept-language': 'nl-NL,fr-CA;q=0.9,en;q=0.8' })
  expect(before).toMatch(/lang="fr".*class="system"/)

  await guest.patch('/api/preferences', { language: 'es', theme: 'light' })
  const after = await htmlTagFor(guest, { 'accept-language': 'fr' })
  expect(after).toMatch(/lang="es".*class="light"/)
})

test("an account's choice follows it to another device", async () => {
  const laptop = await shop.member('member@example.com')
  await laptop.patch('/api/preferences', { language: 'zh', theme: 'dark' })

  const phone = await shop.signedIn('member@example.com')
  expect(await htmlTagFor(phone)).toMatch(/lang="zh".*class="dark"/)
})

test('validation messages follow the language, also when languages are served at the same time', async () => {
  async function messageIn(language) {
    const headers = { 'accept-language': language }
    const { body } = await shop.guest().post('/api/checkout/quote', { country: 'ZZ' }, headers)
    return body.data.fields.country
  }

  const [en, es, fr, zh] = await Promise.all(['en', 'es', 'fr', 'zh'].map(messageIn))

  expect({ en, es, fr, zh }).toEqual({
    en: 'Choose a country',
    es: expect.stringMatching(/país/),
    fr: expect.stringMatching(/pays/),
    zh: expect.stringMatching(/国家/),
  })
})

function reportError(message) {
  return shop.guest().post('/api/errors', { message, stack: '', page: 'cart', source: 'window' })
}

test("a browser's error report may be only so long", async () => {
  const { status } = await reportError('x'.repeat(501))
  expect(status).toBe(400)
})

test("browsers' errors reach the log, but only so many", async () => {
  for (let count = 0; count < 100; count++) await reportError('Flood')

  const logged = shop.output.stderr.match(/"message":"Flood"/g).length
  expect(logged).toBeGreaterThanOrEqual(30)
  // The flood may straddle two minutes.
  expect(logged).toBeLessThanOrEqual(60)
})
