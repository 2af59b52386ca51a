import { readFileSync } from 'node:fs'
import { textOf, unzip } from '../support/pdf'
import { startSmtp } from '../support/smtp'
import { changeSettings, productValues } from '../support/staff'
import { startStripe } from '../support/stripe'
import { startVies } from '../support/vies'
import { expectAccessible } from './accessibility'
import {
  actAs,
  addToCart,
  fillInAddress,
  test as base,
  expect,
  fill,
  openInSidebar,
  press,
  reachPayment,
  service,
  unfold,
  visit,
} from './fixtures'

const BUSINESS = 'FR40303265045'

const test = base.extend({
  stripe: service(startStripe),
  smtp: service(startSmtp),
  vies: service(() => startVies([BUSINESS])),
  settings: ({ stripe, smtp, vies }, use) =>
    use({ ...stripe.settings, ...smtp.settings, ...vies.settings }),
})

// The shop's links name localhost, and cookies go by host.
test.use({ baseURL: ({ shop }, use) => use(shop.url.replace('127.0.0.1', 'localhost')) })

async function signInAsAdmin(page, shop, baseURL) {
  const admin = await shop.admin()
  await actAs(page, { url: baseURL }, admin)
  return admin
}

async function useGiftCard(page, code) {
  await press(page, 'Pay with a gift card')
  await fill(page, { 'Gift card code': code })
  await press(page, 'Use')
  await expect(page.getByText(/on this card/)).toBeVisible()
}

test('a card is bought, received, and spent over two orders, one partly by Stripe and then refunded', async ({
  page,
  stranger: shopper,
  shop,
  baseURL,
  smtp,
  stripe,
}) => {
  const admin = await signInAsAdmin(page, shop, baseURL)
  await admin.post(
    '/api/admin/products',
    productValues({ name: 'Shirt', variant: { price: 3000 } }),
  )

  await test.step('the merchant offers a card', async () => {
    await visit(page, '/admin/products/new')
    await fill(page, { Name: 'Gift card' })
    await unfold(page, 'Shipping, tax, returns and gift cards')
    await page.getByLabel('This is a gift card').check()
    await page
      .getByLabel(/^Price/)
      .first()
      .fill('50')
    await press(page, 'Save')
    await expect(page).toHaveURL(/products\/\d+/)
  })

  await test.step('a shopper buys it for a friend', async () => {
    await visit(shopper, '/products/gift-card')
    await fill(shopper, {
      'Recipient’s email address': 'friend@example.com',
      Message: 'Happy birthday',
    })
    await expectAccessible(shopper, 'a gift card’s page')
    await addToCart(shopper)
    await expect(shopper.getByRole('dialog')).toContainText(
      /For friend@example.com.*Happy birthday/s,
    )

    await shopper.getByRole('link', { name: 'Checkout' }).click()
    await fillInAddress(shopper)
    await press(shopper, 'Continue to payment')
    await press(shopper, 'Buy now')
    await press(shopper, 'Pay 5000')
    await expect(shopper.getByText('Thank you for your order')).toBeVisible()
  })

  const [mail] = await smtp.received('friend@example.com', 1)
  const { code } = mail
  expect(mail.text).toMatch(/\$50.00.*Happy birthday/s)

  await test.step('it pays for a whole order, from the cart', async () => {
    await addToCart(shopper, '/products/shirt')
    await visit(shopper, '/cart')
    await useGiftCard(shopper, code.toLowerCase())
    await shopper.getByRole('link', { name: 'Checkout' }).click()
    await reachPayment(shopper)
    await expect(shopper.getByText('There is nothing to pay.')).toBeVisible()
    await press(shopper, 'Buy now')
    await expect(shopper.getByRole('main')).toContainText(
      /Thank you.*Paid.*Gift card •••• \w{4}\s*\$35.00/s,
    )
  })

  await test.step('the rest of it pays a part of the next, from the checkout', async () => {
    await addToCart(shopper, '/products/shirt')
    await shopper.getByRole('link', { name: 'Checkout' }).click()
    await reachPayment(shopper)
    await useGiftCard(shopper, code)
    await expect(shopper.getByTestId('due')).toHaveText('$20.00')
    await expectAccessible(shopper, 'a checkout with a gift card')
    await press(shopper, 'Buy now')
    await press(shopper, 'Pay 2000')
    await expect(shopper.getByRole('main')).toContainText(/Gift card.*\$15.00.*Card\s*\$20.00/s)
  })

  await test.step('the merchant refunds that one', async () => {
    await visit(page, '/admin/orders/3')
    await press(page, 'Refund')
    const dialog = page.getByRole('dialog')
    await dialog.getByRole('radio', { name: 'Amount' }).check()
    await dialog.getByRole('textbox', { name: 'Amount' }).fill('35')
    await expect(dialog).toContainText('Back to the gift card that paid: $15.00')
    await press(dialog, 'Refund')
    await expect(dialog).toBeHidden()
    expect(stripe.paidOut(stripe.sessions.at(-1))).toBe(2000)
  })

  await visit(shopper, '/gift-card')
  await fill(shopper, { 'Gift card code': code })
  await press(shopper, 'Show the balance')
  await expect(shopper.getByRole('main')).toContainText('$15.00')

  await openInSidebar(page, 'Gift cards')
  await page.getByRole('link', { name: `•••• ${code.slice(-4)}` }).click()
  await expect(page.getByRole('main')).toContainText(
    /Back from an order.*Spent.*Spent.*Code mailed.*Sold/s,
  )
})

async function enterAddress(page, country, fields) {
  await page.getByRole('link', { name: 'Checkout' }).click()
  await page.getByLabel('Country').selectOption(country)
  await fill(page, { 'Full name': 'Test Buyer', 'Street address': 'Example 1', ...fields })
  await press(page, 'Continue to payment')
}

function centsIn(text) {
  return Number(text.replace(/\D/g, ''))
}

test('a German shop sells by delayed debit and to a French business, and its PDFs equal its tax report', async ({
  page,
  stranger: shopper,
  shop,
  baseURL,
  smtp,
  stripe,
}) => {
  const admin = await signInAsAdmin(page, shop, baseURL)
  const home = {
    country: 'DE',
    currency: 'EUR',
    address: 'Teeweg 1\n10115 Berlin',
    vatNumber: 'DE811569869',
  }
  await changeSettings(admin, { ...home, pricesIncludeTax: true, taxShipping: true })
  await admin.post('/api/admin/taxes', { country: 'DE', name: 'VAT', rate: 19_000 })
  await admin.post(
    '/api/admin/products',
    productValues({ name: 'Teapot', variant: { price: 11_900 } }),
  )

  await visit(page, '/admin/settings')
  await page.getByLabel('Sell without VAT to businesses in other EU countries').check()
  await press(page, 'Save')
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()

  await test.step('a debit is waited for, and then pays', async () => {
    await addToCart(shopper, '/products/teapot')
    await enterAddress(shopper, 'DE', {
      Email: 'debit@example.com',
      City: 'München',
      'Postal code': '80331',
    })
    await press(shopper, 'Buy now')
    await press(shopper, 'Direct debit')
    await expect(shopper.getByRole('main')).toContainText(
      /Thank you.*Your payment is on its way.*SEPA Direct Debit/s,
    )
    await expectAccessible(shopper, 'an order that waits')

    await visit(page, '/admin/orders/1')
    await expect(page.getByText('The payment takes some days')).toBeVisible()
    await expect(page.getByRole('button', { name: 'Mark as shipped' })).toBeHidden()

    const session = stripe.settle(stripe.sessions.at(-1), 'succeeded')
    await stripe.send(shop, 'checkout.session.async_payment_succeeded', session)
    const [, paidMail] = await smtp.received('debit@example.com', 2)
    expect(await textOf(paidMail.attachments[0].content)).toContain(
      'Paid: SEPA Direct Debit €124.00',
    )
  })

  await test.step('the business pays no VAT, by a transfer that comes in two parts', async () => {
    await addToCart(shopper, '/products/teapot')
    const cafe = {
      Email: 'cafe@example.com',
      City: 'Paris',
      'Postal code': '75001',
      'VAT number': BUSINESS,
    }
    await enterAddress(shopper, 'FR', cafe)
    await expect(shopper.getByText('No VAT (intra-Community supply)')).toBeVisible()
    await expect(shopper.getByTestId('total')).toHaveText('€105.00')
    await shopper.getByRole('radio', { name: 'Bank transfer' }).check()
    await press(shopper, 'Buy now')
    await expect(shopper.getByText('Thank you for your order')).toBeVisible()

    await visit(page, '/admin/orders/2')
    await press(page, 'Record a payment')
    await fill(page.getByRole('dialog'), { Amount: '100' })
    await press(page.getByRole('dialog'), 'Save')
    await expect(page.getByTestId('due')).toHaveText('€5.00')
    await press(page, 'Mark as paid')
    await expect(page.getByRole('link', { name: 'Invoice INV-2 as PDF' })).toBeVisible()
    await admin.post('/api/admin/orders/2/refund', { key: 'chip', amount: 1190 })
  })

  await visit(page, '/admin/reports')
  await expect(
    page.getByRole('row', { name: /France.*Exempt: FR40303265045.*€93.10/ }),
  ).toBeVisible()
  const download = page.waitForEvent('download')
  await page.getByRole('link', { name: 'All documents as PDF' }).click()
  const files = await unzip(readFileSync(await (await download).path()))

  const sums = { net: 0, sales: 0 }
  for (const file of Object.values(files)) {
    const [, net, credited, total] = /without tax (\S+).*Total( credited)? (€\S+)/.exec(
      await textOf(file),
    )
    sums.net += (credited ? -1 : 1) * centsIn(net)
    sums.sales += (credited ? -1 : 1) * centsIn(total)
  }

  const figure = label => page.locator(`p:text-is("${label}") + p`).innerText()
  const reported = {
    net: centsIn(await figure('Without tax')),
    sales: centsIn(await figure('Sales')),
  }
  expect(Object.keys(files)).toHaveLength(3)
  expect(sums).toEqual(reported)
  expect(sums.sales).toBe(21_710)
})
