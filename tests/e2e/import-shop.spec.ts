import { PASSWORD, startShop } from '../support/server'
import { startSmtp } from '../support/smtp'
import { expectAccessible } from './accessibility'
import { actAs, expect, fill, openInSidebar, press, test as base, visit } from './fixtures'

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async smtp({}, use) {
    const smtp = await startSmtp()
    await use(smtp)
    smtp.stop()
  },
  async shop({ smtp }, use) {
    const shop = await startShop(smtp.settings)
    await use(shop)
    await shop.stop()
  },
})

test('a Shopify shop moves in, its old links work, and a customer finds their orders', async ({
  page,
  stranger,
  shop,
  smtp,
  expected,
}) => {
  expected.push(/404/)
  await actAs(page, shop, await shop.admin())
  await visit(page, '/admin/import')

  await test.step('move in, with the files in the wrong order', async () => {
    const files = ['inventory', 'orders', 'customers', 'stools'].map(
      name => `tests/fixtures/shopify-${name}.csv`,
    )
    await page.getByLabel('Choose your files').setInputFiles(files)
    for (const kind of ['stock', 'orders', 'customers', 'products']) {
      await expect(page.getByText(`Read as ${kind} from Shopify`)).toBeVisible({ timeout: 30_000 })
    }
    await expect(page.getByText('Prices from $20.00 to $30.00')).toBeVisible()
    await expectAccessible(page, 'the previews')

    await press(page, 'Import')
    await expect(page.getByRole('heading', { name: 'What to do next' })).toBeVisible({
      timeout: 60_000,
    })
    await expect(page.getByText('and this one has none')).toBeVisible()
    await expectAccessible(page, 'the outcome')
    await page.getByRole('link', { name: 'See the stock' }).click()
    await expect(page.getByRole('row', { name: /Birch Stool Active 2 9/ })).toBeVisible()
  })

  await test.step('follow old links', async () => {
    await visit(stranger, '/collections/seating')
    await expect(stranger).toHaveURL('/products?category=seating')
    await expect(stranger.getByRole('link', { name: /Birch Stool/ })).toBeVisible()

    await visit(stranger, '/blogs/news')
    await openInSidebar(page, 'Redirects')
    await press(page, 'Redirect /blogs/news')
    await press(page.getByRole('dialog'), 'Save')
    await expect(page.getByRole('row', { name: '/blogs/news /products' })).toBeVisible()
    await visit(stranger, '/blogs/news')
    await expect(stranger).toHaveURL('/products')
  })

  await test.step('register, and find the old orders once the address is verified', async () => {
    await visit(stranger, '/account/register')
    await fill(stranger, {
      'Your name': 'Returning Buyer',
      Email: 'returning@example.com',
      Password: PASSWORD,
    })
    await stranger.getByLabel('Password', { exact: true }).press('Enter')
    const [mail] = await smtp.received('returning@example.com', 1)
    await visit(stranger, '/account')
    await expect(stranger.getByText('#2001')).toBeHidden()

    const { pathname, search } = new URL(mail.link)
    await visit(stranger, pathname + search)
    await press(stranger, 'Confirm your address')
    await stranger.getByRole('link', { name: /#2001/ }).click()
    await expect(stranger.getByTestId('total')).toHaveText('$53.50')
  })
})
