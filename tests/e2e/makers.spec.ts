import { readFileSync } from 'node:fs'
import { changeSettings } from '../support/staff'
import { startStripe } from '../support/stripe'
import { expectAccessible } from './accessibility'
import {
  actAs,
  addToCart,
  expect,
  fill,
  openInSidebar,
  press,
  reachPayment,
  service,
  test as base,
  unfold,
  visit,
} from './fixtures'

const PHONE = { width: 360, height: 740 }
const PATTERN = {
  name: 'Shawl 🧶.pdf',
  mimeType: 'application/pdf',
  buffer: Buffer.from('%PDF shawl'),
}
const ENGRAVINGS = ['A & B ♥', '永远👨‍👩‍👧']

const test = base.extend({
  stripe: service(startStripe),
  settings: ({ stripe }, use) => use(stripe.settings),
})

// The shop's links name localhost, and cookies go by host.
test.use({ baseURL: ({ shop }, use) => use(shop.url.replace('127.0.0.1', 'localhost')) })

async function editProduct(page, name, edit) {
  await visit(page, '/admin/products')
  await page.getByRole('link', { name }).click()
  await edit()
  await press(page, 'Save')
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
}

async function downloadPattern(page) {
  const started = page.waitForEvent('download')
  await page.getByRole('link', { name: PATTERN.name }).click()
  const download = await started
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) }
}

test('a maker moves in from Etsy, and sells two engraved rings and a pattern', async ({
  page,
  stranger: shopper,
  shop,
  baseURL,
}) => {
  test.slow()
  const admin = await shop.admin()
  await actAs(page, { url: baseURL }, admin)
  await shopper.setViewportSize(PHONE)

  await test.step('import the catalogue and the reviews', async () => {
    await visit(page, '/admin/import')
    await page
      .getByLabel('Choose your files')
      .setInputFiles(['tests/fixtures/reviews.csv', 'tests/fixtures/etsy-maker.csv'])
    await expect(page.getByText('Read as a list of reviews')).toBeVisible({ timeout: 30_000 })
    await expect(page.getByText('Prices from $6.00 to $48.00')).toBeVisible({ timeout: 30_000 })
    await press(page, 'Import')
    await expect(page.getByRole('link', { name: 'See the reviews' })).toBeVisible({
      timeout: 60_000,
    })
    await expect(page.getByRole('main')).toContainText('fits no product, or several')
  })

  await editProduct(page, 'Silver Ring', async () => {
    await unfold(page, 'Made to order')
    await press(page, 'Add a question')
    await fill(page, {
      'Question 1': 'Engraving',
      'Most characters': '7',
      'Days until it ships': '10',
    })
  })
  await editProduct(page, 'Shawl Pattern', async () => {
    await unfold(page, 'Downloads')
    await page.getByLabel('Add files to sell').setInputFiles(PATTERN)
    await expect(page.getByRole('link', { name: PATTERN.name })).toBeVisible()
  })

  await test.step('a shopper on a phone fills the cart, and corrects a text there', async () => {
    await visit(shopper, '/products/silver-ring')
    await expect(shopper.getByRole('main')).toContainText(
      /2 reviews.*Made to order, ships in 10 days.*A little narrow/s,
    )
    await press(shopper, 'Add to cart')
    await expect(shopper.getByText('This is required')).toBeVisible()
    await expectAccessible(shopper, 'a product with a question and reviews')

    for (const text of ['Typo', ENGRAVINGS[1]]) {
      await fill(shopper, { Engraving: text })
      await addToCart(shopper)
      await expect(shopper.getByRole('dialog')).toContainText(text)
      await shopper.keyboard.press('Escape')
    }
    await addToCart(shopper, '/products/shawl-pattern')

    const drawer = shopper.getByRole('dialog')
    await drawer.getByRole('button', { name: 'Change the text' }).first().click()
    await fill(drawer, { Engraving: ENGRAVINGS[0] })
    await press(drawer, 'Save')
    await expect(drawer).toContainText(`Engraving: ${ENGRAVINGS[0]}`)
  })

  await test.step('they pay, and the pattern downloads at once', async () => {
    await shopper.getByRole('link', { name: 'Checkout' }).click()
    await reachPayment(shopper)
    await press(shopper, 'Buy now')
    await press(shopper, 'Pay 10700')
    expect(await downloadPattern(shopper)).toEqual({ name: PATTERN.name, buffer: PATTERN.buffer })
  })

  await test.step('the slip shows both texts, and not the pattern', async () => {
    await visit(page, '/admin/orders/1/packing-slip')
    await expect(page.getByRole('row', { name: /RING-1|SHAWL/ })).toContainText(ENGRAVINGS)
    await admin.post('/api/admin/orders/1/ship', {})
  })

  await test.step('the review that follows shows as verified', async () => {
    await shopper.getByRole('link', { name: 'Write a review' }).click()
    const ring = shopper.getByRole('region', { name: 'Silver Ring' })
    await ring.getByLabel('5 out of 5 stars').check()
    await fill(ring, { 'Your review': 'Both are perfect.', 'Your name': 'Third buyer' })
    await expectAccessible(shopper, 'the form for a review')
    await press(ring, 'Send review')
    await expect(shopper.getByText('We read each review')).toBeVisible()

    await visit(page, '/admin')
    await openInSidebar(page, 'Reviews')
    await press(page, 'Publish')
    await expect(page.getByRole('button', { name: 'Publish', exact: true })).toHaveCount(0)
    await expectAccessible(page, 'the list of reviews')

    await visit(shopper, '/products/silver-ring')
    await expect(
      shopper.getByRole('article').filter({ hasText: 'Verified purchase' }),
    ).toContainText(['Both are perfect.'])
  })

  await test.step('the pattern alone asks for a country, and for consent', async () => {
    await changeSettings(admin, { consumerRules: true })
    await addToCart(shopper, '/products/shawl-pattern')
    await shopper.getByRole('link', { name: 'Checkout' }).click()
    await shopper.getByLabel('Country').selectOption('DE')
    await fill(shopper, { Email: 'knitter@example.com' })
    await expect(shopper.getByLabel('Street address')).toHaveCount(0)
    await press(shopper, 'Continue to payment')
    await shopper.getByLabel('I agree that delivery').check()
    await press(shopper, 'Buy now')
    await press(shopper, 'Pay 600')
    await expect(shopper.getByRole('main')).toContainText(/Paid\s*Delivered/)
  })

  await test.step('during a pause they still download, and can write', async () => {
    await visit(page, '/admin/settings')
    await page.getByLabel('Pause the shop').check()
    await press(page, 'Save')
    await expect(page.getByText('Saved', { exact: true })).toBeVisible()

    await visit(shopper, shopper.url())
    await expect(shopper.getByText('We are taking a break')).toBeVisible()
    expect((await downloadPattern(shopper)).buffer).toEqual(PATTERN.buffer)
    await shopper.getByRole('link', { name: 'Ask about this order' }).click()
    await fill(shopper, {
      'Your name': 'Knitter',
      Email: 'knitter@example.com',
      'Your message': 'Which needles?',
    })
    await press(shopper, 'Send message')
    await expect(shopper.getByText('We will answer to knitter@example.com')).toBeVisible()

    await visit(page, '/admin/todos')
    await expect(page.getByRole('row', { name: /Which needles/ })).toContainText('#1002')
  })
})
