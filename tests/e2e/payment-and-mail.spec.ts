import { startSmtp } from '../support/smtp'
import { startStripe } from '../support/stripe'
import { expectAccessible } from './accessibility'
import {
  actAs,
  addToCart,
  test as base,
  expect,
  fill,
  press,
  reachPayment,
  service,
  visit,
} from './fixtures'

const test = base.extend({
  stripe: service(startStripe),
  smtp: service(startSmtp),
  settings: ({ stripe, smtp }, use) =>
    use({ PINECART_DEMO: '1', ...stripe.settings, ...smtp.settings }),
})

// The shop's links name localhost, and cookies go by host.
test.use({ baseURL: ({ shop }, use) => use(shop.url.replace('127.0.0.1', 'localhost')) })

test('a shopper turns back at Stripe, finds the cart again, pays by card and gets the confirmation', async ({
  page,
  smtp,
}) => {
  async function goToStripe() {
    await page.getByRole('link', { name: 'Checkout' }).click()
    await reachPayment(page)
    await expect(page.getByRole('radio', { name: 'Card' })).toBeChecked()
    await press(page, 'Buy now')
    await expect(page.getByRole('button', { name: 'Pay 2900' })).toBeVisible()
  }
  await addToCart(page, '/products/everyday-mug')
  await goToStripe()
  await visit(page, '/cart')
  await page.getByRole('link', { name: 'Pay or change it' }).click()
  await expect(page.getByRole('link', { name: 'Pay now' })).toBeVisible()
  await expectAccessible(page, 'an unpaid card order')
  await page.getByRole('link', { name: 'Pay now' }).click()
  await page.getByRole('link', { name: 'Back' }).click()
  await expect(page).toHaveURL('/cart')

  await goToStripe()
  await press(page, 'Pay 2900')
  await expect(page.getByRole('main')).toContainText(/Thank you for your order.*Paid/s)
  await expect
    .poll(() => smtp.to('shopper@example.com').map(mail => mail.subject))
    .toEqual([expect.stringMatching(/is confirmed/)])
})

test('a member resets a password and confirms the address from their mails', async ({
  page,
  shop,
  smtp,
}) => {
  await shop.member('member@example.com')
  await visit(page, '/login')
  await page.getByRole('link', { name: 'Forgot your password?' }).click()
  await expect(page.getByRole('button', { name: 'Send me a link' })).toBeVisible()
  await fill(page, { Email: 'member@example.com' })
  await press(page, 'Send me a link')
  await expect.poll(() => smtp.mails.length).toBe(2)

  await page.goto('about:blank')
  await page.setContent(smtp.mails[1].html)
  await visit(
    page,
    await page.getByRole('link', { name: 'Choose a new password' }).getAttribute('href'),
  )
  await fill(page, { 'New password': 'another password' })
  await press(page, 'Save and sign in')
  await expect(page.getByText('Confirm your email address')).toBeVisible()

  await visit(page, smtp.mails[0].link)
  await press(page, 'Confirm your address')
  await expect(page).toHaveURL('/account')
  await expect(page.getByText('Confirm your email address')).toBeHidden()
})

base(
  'without a mail server the back office says so, and an admin hands out a reset link',
  async ({ page, shop, stranger }) => {
    await shop.member('member@example.com')
    await actAs(page, shop, await shop.admin())
    await visit(page, `${shop.url}/admin/mail`)
    await expect(page.getByText('No mail server is set')).toBeVisible()
    await visit(page, `${shop.url}/admin/users`)
    await press(page, 'Actions for Test Member')
    await page.getByRole('menuitem', { name: 'Make a password link' }).click()
    await visit(stranger, await page.getByLabel('Password link').inputValue())
    await fill(stranger, { 'New password': 'another password' })
    await press(stranger, 'Save and sign in')
    await expect(stranger.getByRole('heading', { name: 'Test Member' })).toBeVisible()
  },
)

test('the browser’s Back from Stripe leads to the waiting order, and from there to all that was typed', async ({
  page,
}) => {
  await addToCart(page, '/products/everyday-mug')
  await page.getByRole('link', { name: 'Checkout' }).click()
  await reachPayment(page)
  await press(page, 'Buy now')
  await expect(page.getByRole('button', { name: 'Pay 2900' })).toBeVisible()

  await page.goBack()
  await expect(page.getByRole('main')).toContainText('is waiting for your payment')
  await expect(page.getByRole('main')).not.toContainText('Your cart is empty')

  await page.getByRole('link', { name: 'Pay or change it' }).click()
  await press(page, 'Cancel, and put the items back in my cart')
  await page.getByRole('main').getByRole('link', { name: 'Checkout' }).click()
  await expect(page.getByLabel('Street address')).toHaveValue('1 Example Street')
})
