import { productValues } from '../support/staff'
import { actAs, expect, fill, openInSidebar, press, sharedTest, test, visit } from './fixtures'

/** Follows a link, and answers the question about unsaved changes with "stay". */
async function tryToLeave(page, follow) {
  const asked = page
    .waitForEvent('dialog', { timeout: 10_000 })
    .then(question => question.dismiss())
  await follow()
  await asked
}

sharedTest(
  'the second of two people editing a product gets both changes, and is asked before leaving',
  async ({ page, shop, expected }) => {
    expected.push(/409/)
    const admin = await shop.admin()
    const { body: product } = await admin.post('/api/admin/products', productValues())
    const path = `/api/admin/products/${product.id}`
    await actAs(page, shop, admin)
    await visit(page, `/admin/products/${product.id}`)
    await fill(page, { Name: 'Mine' })

    const [variant] = product.values.variants
    const variants = [
      { ...variant, options: ['S'], price: 1200 },
      { ...variant, options: ['L'], id: undefined },
    ]
    const theirs = { name: 'Theirs', descriptionHtml: '<p>Glazed</p>', optionNames: ['Size'] }
    await admin.put(path, { ...product.values, ...theirs, variants })
    await press(page, 'Save')
    await expect(page.getByRole('main')).toContainText('Someone else saved this')
    await expect(page.getByText('Someone else has changed this too')).toHaveCount(1)

    await tryToLeave(page, () => openInSidebar(page, 'Orders'))
    await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Mine')
    await press(page, 'Save')
    await expect(page.getByRole('heading', { name: 'Mine' })).toBeVisible()

    const { body: saved } = await admin.get(path)
    expect(saved.values).toMatchObject({
      name: 'Mine',
      descriptionHtml: '<p>Glazed</p>',
      variants: [{ price: 1200 }, { options: ['L'] }],
    })
  },
)

test('in a shop with a real order, Settings has no unsaved changes after each save', async ({
  page,
  shop,
}) => {
  const admin = await shop.admin()
  const { body: mug } = await admin.get('/api/products/everyday-mug')
  await shop.guest().buy(mug.variants[0].id)
  await actAs(page, shop, admin)
  await visit(page, '/admin/settings')

  for (const name of ['Kiln', 'Kiln & Co']) {
    await fill(page, { 'Shop name': name })
    await expect(page.getByText('Unsaved changes')).toBeVisible()
    await press(page, 'Save')
    await expect(page).toHaveTitle(`Settings · ${name}`)
    await expect(page.getByText('Unsaved changes')).toBeHidden()
  }
})

test('removing the demo keeps what was typed in Settings, which can then be saved', async ({
  page,
  shop,
}) => {
  await actAs(page, shop, await shop.admin())
  await visit(page, '/admin/settings')
  await fill(page, { 'Shop name': 'Kiln & Co' })
  await press(page, 'Remove the demo')
  await press(page.getByRole('dialog'), 'Remove the demo')

  await expect(page.getByLabel('Tagline')).toHaveValue('')
  await expect(page.getByLabel('Shop name')).toHaveValue('Kiln & Co')
  await press(page, 'Save')
  await expect(page).toHaveTitle('Settings · Kiln & Co')
})

sharedTest('a half-written order note is not lost without a question', async ({ page, shop }) => {
  await actAs(page, shop, await shop.admin())
  await visit(page, '/admin/orders/1')
  await fill(page, { Note: 'Call the' })

  await tryToLeave(page, () => openInSidebar(page, 'Products'))
  await expect(page.getByLabel('Note', { exact: true })).toHaveValue('Call the')
})

sharedTest('a half-written address is not lost without a question', async ({ page, shop }) => {
  await actAs(page, shop, await shop.member())
  await visit(page, '/account')
  await fill(page, { City: 'Spring' })

  await tryToLeave(page, () => page.getByRole('link', { name: 'My todos' }).click())
  await expect(page.getByLabel('City')).toHaveValue('Spring')
})

sharedTest(
  "the footer's theme does not undo a preference that is not saved yet",
  async ({ page, shop }) => {
    await actAs(page, shop, await shop.member())
    await visit(page, '/account')
    const mailUpdates = page.getByRole('checkbox', { name: /Mail me when my order/ })
    await mailUpdates.uncheck()

    await page.getByRole('contentinfo').getByLabel('Theme').selectOption('dark')
    await expect(page.getByRole('main').getByLabel('Theme')).toHaveValue('dark')
    await expect(mailUpdates).not.toBeChecked()
  },
)

test('signing out asks about unsaved changes first, and staying stays signed in', async ({
  page,
  shop,
}) => {
  await actAs(page, shop, await shop.admin())
  await visit(page, '/admin/settings')
  await fill(page, { 'Shop name': 'Kiln & Co' })
  await press(page, /owner/)

  await tryToLeave(page, () => page.getByRole('menuitem', { name: 'Sign out' }).click())
  await press(page, 'Save')
  await expect(page).toHaveTitle('Settings · Kiln & Co')
})
