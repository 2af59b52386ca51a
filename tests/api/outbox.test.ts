import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { addProduct, useServer, value } from '../support/db'
import { mailpit, startMailpit } from '../support/tools'

async function readNewest(admin, email) {
  const { body: list } = await admin.get(`/api/admin/mail?q=${email}`)
  const { body } = await admin.get(`/api/admin/mail/${list.items[0].id}`)
  return body
}

describe('without a mail server', () => {
  const shop = useServer()

  test('a password mail can be read, and reading it makes no link', async () => {
    const admin = await shop.admin()
    await shop.guest().post('/api/auth/request-password-reset', { email: admin.user.email })
    const mail = await readNewest(admin, admin.user.email)

    expect(mail).toMatchObject({ subject: 'Reset your password', lacksLink: true })
    expect(mail.html).toContain('Choose a new password')
    expect(mail.html + mail.text).not.toMatch(/href|token/)
    expect(value(shop.db, `select count(*) from links where purpose = 'reset'`)).toBe(0)
  })
})

describe.skipIf(!mailpit)('with Mailpit', () => {
  let mailServer, admin
  const shop = useServer(async () => {
    mailServer = await startMailpit()
    return mailServer.settings
  })

  beforeAll(async () => {
    admin = await shop.admin()
  })
  afterAll(() => mailServer.stop())

  test('an admin reads what the buyer got, in the buyer’s language', async () => {
    const { variantId } = addProduct(shop.db, { name: 'Mug <script>' })
    const buyer = shop.guest()
    await buyer.patch('/api/preferences', { language: 'de' })
    await buyer.buy(variantId, 1, { email: 'buyer@example.com' })

    const got = await vi.waitUntil(
      async () => (await mailServer.find('to:buyer@example.com'))[0],
      20_000,
    )
    const shown = await readNewest(admin, 'buyer@example.com')
    expect(shown).toMatchObject({
      subject: got.Subject,
      html: got.HTML.replaceAll('\r\n', '\n'),
      lacksLink: false,
    })
    expect(shown.html).toContain('<html lang="de">')
    expect(shown.html).toContain('Mug &lt;script&gt;')
  })
})
