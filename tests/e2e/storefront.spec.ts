import { expectAccessible } from './accessibility'
import {
  actAs,
  addToCart,
  checkOut,
  expect,
  fill,
  openInSidebar,
  press,
  test,
  visit,
} from './fixtures'

test.use({ settings: {} })

async function pick(page, picker, option) {
  await picker.click()
  await page.getByRole('option', { name: option, exact: true }).click()
}

async function save(page) {
  await press(page, 'Save')
  await expect(page.getByText('Unsaved changes')).toBeHidden()
}

test('a merchant arranges an imported shop, and a shopper on a phone finds a size and pays the sale price', async ({
  page,
  stranger,
  shop,
}) => {
  await actAs(page, shop, await shop.admin())

  await test.step('import a catalogue', async () => {
    await visit(page, '/admin/import')
    await page.getByLabel('Choose your files').setInputFiles('tests/fixtures/shopify-jackets.csv')
    await expect(page.getByText('Read as products from Shopify')).toBeVisible({ timeout: 30_000 })
    await press(page, 'Import')
    await expect(page.getByRole('heading', { name: 'What to do next' })).toBeVisible({
      timeout: 30_000,
    })
  })

  await test.step('build a home page, with its preview', async () => {
    await openInSidebar(page, 'Home page')
    await press(page, 'Arrange it yourself')
    await press(page, /^Banner/)
    const banner = page.getByRole('group', { name: 'Banner' })
    await fill(banner, { Heading: 'Ready for rain' })
    await banner.getByLabel('Add a picture').setInputFiles('tests/fixtures/dot.png')
    await expect(banner.getByRole('button', { name: 'Remove the picture' })).toBeVisible()

    await press(page, 'Add a section')
    await page.getByRole('menuitem', { name: 'Text with a picture' }).click()
    await fill(page.getByRole('group', { name: 'Text with a picture' }), {
      Heading: 'Made to last',
    })
    await press(page, 'Move Made to last up')
    await fill(page, { 'Announcement bar': 'Jackets are reduced' })

    const preview = page.getByRole('region', { name: 'Preview' })
    await expect(preview).toContainText(/Jackets are reduced.*Ready for rain.*Made to last.*Socks/s)
    await expectAccessible(page, 'the home page’s editor')
    await save(page)
  })

  await test.step('build a menu with a second level', async () => {
    await openInSidebar(page, 'Menus')
    await page.getByRole('button', { name: 'Arrange it yourself' }).first().click()
    await press(page, 'Add a link')
    await fill(page.getByRole('group', { name: 'New link' }), { Label: 'Outdoors' })

    const outdoors = page.getByRole('group', { name: 'Outdoors' })
    await press(outdoors, 'Add a link under it')
    await pick(
      page,
      outdoors.getByLabel('Choose a category, page or product').last(),
      'Jackets · Category',
    )
    await expect(outdoors.getByLabel('Label').last()).toHaveValue('Jackets')
    await save(page)
  })

  await test.step('schedule a sale', async () => {
    const today = new Date().toISOString().slice(0, 10)
    await openInSidebar(page, 'Scheduled sales')
    await press(page, 'New sale')
    const editor = page.getByRole('dialog')
    await fill(editor, {
      Name: 'Autumn',
      'Percent off': '25',
      'First day': today,
      'Last day': '2999-01-01',
    })
    await pick(page, editor.getByLabel('For these categories').first(), 'Jackets')
    await press(editor, 'Save')
    await expect(page.getByRole('row', { name: /Autumn 25% Jackets Active/ })).toBeVisible()
  })

  await test.step('on a wide screen, the second level opens and closes by keyboard', async () => {
    await visit(stranger, '/')
    const entry = stranger.locator('summary', { hasText: 'Outdoors' })
    const child = stranger.locator('details').getByRole('link', { name: 'Jackets' })
    await entry.press('Enter')
    await child.press('Escape')
    await expect(child).toBeHidden()
    await expect(entry).toBeFocused()
  })

  await test.step('on a phone, use the menu', async () => {
    await stranger.setViewportSize({ width: 360, height: 740 })
    await expect(stranger.getByRole('heading', { level: 1 })).toHaveText('Ready for rain')
    await press(stranger, 'Menu')
    const menu = stranger.getByRole('dialog')
    await menu.getByText('Outdoors').click()
    await expectAccessible(stranger, 'the phone’s menu')
    await menu.getByRole('link', { name: 'Jackets' }).last().click()
    await expect(stranger.getByRole('heading', { level: 1 })).toHaveText('Jackets')
  })

  await test.step('find a jacket by a misspelt word and a size', async () => {
    await stranger.getByRole('searchbox').fill('jakcet')
    await expect(stranger.getByRole('heading', { level: 1 })).toHaveText('Results for “jacket”')
    await press(stranger, 'Filters')
    await expect(stranger.getByRole('link', { name: 'Remove Jackets' })).toBeAttached()

    // The answer to the first price must not empty the second.
    await stranger.getByLabel('Minimum price').fill('20')
    await stranger.getByLabel('Maximum price').pressSequentially('1500', { delay: 50 })
    await expect(stranger).toHaveURL(/minPrice=2000/)
    await expect(stranger.getByLabel('Maximum price')).toHaveValue('1500')
    await stranger.getByLabel('Maximum price').press('Enter')
    await expect(stranger).toHaveURL(/maxPrice=150000/)

    await stranger.getByRole('checkbox', { name: 'L 1', exact: true }).check()
    await press(stranger, 'Show 1 product')
    await expect(stranger).toHaveURL(/option=Size:L/)

    await stranger.getByRole('link', { name: /Rain Jacket \$75.00 Was \$100.00/ }).click()
    await expect(stranger.getByRole('radio', { name: 'L' })).toBeChecked()
  })

  await test.step('pay the sale price', async () => {
    await addToCart(stranger)
    await checkOut(stranger)
    await expect(stranger.getByTestId('total')).toHaveText('$80.00')
  })
})
