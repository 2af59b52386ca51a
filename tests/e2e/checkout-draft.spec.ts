import { PASSWORD } from '../support/server'
import { changeSettings } from '../support/staff'
import {
  actAs,
  addToCart,
  expect,
  fill,
  press,
  reachPayment,
  sharedTest,
  test,
  visit,
} from './fixtures'

async function startCheckout(page) {
  await addToCart(page, '/products/everyday-mug')
  await page.getByRole('link', { name: 'Checkout' }).click()
  await reachPayment(page)
}

async function signInAgain(page, member) {
  await expect(page.getByText('Your sign-in has ended')).toBeVisible()
  await fill(page, { Email: member.user.email, Password: PASSWORD })
  await press(page.getByRole('main'), 'Sign in')
}

test('the address and the way to pay outlive a reload, and a look at another page', async ({
  page,
  shop,
}) => {
  await changeSettings(await shop.admin(), { offerCash: true })
  const cash = page.getByRole('radio', { name: 'Cash on delivery' })
  await startCheckout(page)
  await cash.check()

  async function expectAllKept() {
    await expect(page.getByLabel('Street address')).toHaveValue('1 Example Street')
    await press(page, 'Continue to payment')
    await expect(cash).toBeChecked()
  }

  await page.reload()
  await expectAllKept()

  await page.getByRole('banner').getByRole('link').first().click()
  await expect(page).toHaveURL('/')
  await page.goBack()
  await expectAllKept()
})

const WAYS_TO_NOTICE = {
  'at the order button': page => press(page, 'Buy now'),
  'at a reload': page => page.reload(),
}

for (const [when, goOn] of Object.entries(WAYS_TO_NOTICE)) {
  sharedTest(
    `a sign-in that has ended is asked for ${when}, and the checkout goes on`,
    async ({ page, shop, expected }) => {
      expected.push(/status of 409/)
      const member = await shop.member()
      await actAs(page, shop, member)
      await startCheckout(page)

      await page.context().clearCookies()
      await goOn(page)
      await signInAgain(page, member)

      await expect(page).toHaveURL('/checkout')
      await expect(page.getByLabel('Street address')).toHaveValue('1 Example Street')
    },
  )
}

sharedTest('signing out leaves nothing of the checkout in the tab', async ({ page, shop }) => {
  const member = await shop.member()
  await actAs(page, shop, member)
  await startCheckout(page)
  const stored = () => page.evaluate(() => JSON.stringify(sessionStorage))
  expect(await stored()).toContain('Example Street')

  await visit(page, '/account')
  await press(page.getByRole('main'), 'Sign out')
  await expect.poll(stored).not.toContain('Example Street')
})

sharedTest('“Download my data” asks for a sign-in that has ended', async ({ page, shop }) => {
  const member = await shop.member()
  await actAs(page, shop, member)
  await visit(page, '/account')
  await page.context().clearCookies()

  await page.getByRole('link', { name: 'Download my data' }).click()
  await signInAgain(page, member)
  const download = page.waitForEvent('download')
  await page.getByRole('link', { name: 'Download my data' }).click()
  expect((await download).suggestedFilename()).toMatch(/\.json$/)
})
