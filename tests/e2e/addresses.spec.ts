import { addToCart, expect, fill, press, sharedTest, test, visit } from './fixtures'

/** The labels of the fields for city, region and postcode, by their autofill names, in order. */
function placeFields(page) {
  const fields = page.locator('[autocomplete*="address-level"], [autocomplete$="postal-code"]')
  // A field that has just been replaced has no label, and an error would end the polling.
  return fields.evaluateAll(all =>
    all.map(field => [field.autocomplete, field.labels[0]?.innerText]),
  )
}

const FORMS = [
  {
    country: 'US',
    fields: { 'address-level2': 'City', 'address-level1': 'State', 'postal-code': 'ZIP code' },
    typed: { City: 'Albany', 'ZIP code': '12207' },
    state: 'New York',
    printed: /Albany, NY 12207\s*United States/,
  },
  {
    country: 'DE',
    fields: { 'postal-code': 'Postal code', 'address-level2': 'City' },
    typed: { 'Postal code': '80331', City: 'München' },
    printed: /80331 München\s*Germany/,
  },
  {
    country: 'HK',
    fields: { 'address-level2': 'District', 'address-level1': 'Area' },
    typed: { District: 'Mong Kok', Area: 'Kowloon' },
    printed: /Mong Kok\s*Kowloon\s*Hong Kong/,
  },
  {
    country: 'JP',
    fields: {
      'address-level2': 'City',
      'address-level1': 'Prefecture',
      'postal-code': 'Postal code',
    },
    typed: { City: 'Chiyoda-ku', Prefecture: 'Tokyo', 'Postal code': '100-0001' },
    printed: /Chiyoda-ku, Tokyo\s*100-0001\s*Japan/,
  },
]

test.beforeEach(async ({ page }) => {
  await addToCart(page, '/products/everyday-mug')
  await visit(page, '/checkout')
  await fill(page, {
    Email: 'a@example.com',
    'Full name': 'Test Shopper',
    'Street address': '1 Street',
  })
})

sharedTest('each country has its own fields, and its own order in print', async ({ page }) => {
  for (const { country, fields, typed, state, printed } of FORMS) {
    await page.getByLabel('Country').selectOption(country)
    const expected = Object.entries(fields).map(([name, label]) => [`shipping ${name}`, label])
    await expect.poll(() => placeFields(page)).toEqual(expected)

    await fill(page, typed)
    if (state) await page.getByRole('combobox', { name: 'State', exact: true }).selectOption(state)
    await press(page, 'Continue to payment')
    await expect(page.locator('address')).toHaveText(printed)
    await press(page, 'Change: Contact and address')
  }
})

sharedTest('the browser’s country is chosen, and its address must be whole', async ({ page }) => {
  await expect(page.getByLabel('Country')).toHaveValue('US')
  await fill(page, { City: 'Albany', 'ZIP code': '1220' })
  await press(page, 'Continue to payment')

  const problems = ['This is required', 'This is not a postal code of this country']
  await expect(page.getByRole('main').getByRole('alert')).toHaveText(problems)
  await expect(page.getByLabel('State', { exact: true })).toBeFocused()
})

sharedTest(
  'a wrong VAT number is caught in the first step, and can be corrected',
  async ({ page }) => {
    await page.getByLabel('Country').selectOption('DE')
    await fill(page, { Company: 'Muster AG', 'Postal code': '80331', City: 'München' })
    await fill(page, { 'VAT number': 'DE136695977' })
    await press(page, 'Continue to payment')
    await expect(page.getByText('This is not a valid VAT number')).toBeVisible()
    await expect(page.getByLabel('VAT number')).toBeFocused()

    await fill(page, { 'VAT number': 'DE136695976' })
    await press(page, 'Continue to payment')
    await expect(page.getByText('VAT number: DE136695976')).toBeVisible()
  },
)

sharedTest(
  'another country keeps what was typed, but for a region that it lacks',
  async ({ page }) => {
    await fill(page, { City: 'Windsor', 'ZIP code': '48226' })
    await page.getByRole('combobox', { name: 'State', exact: true }).selectOption('MI')
    await page.getByLabel('Country').selectOption('CA')

    await expect(page.getByLabel('Province')).toHaveValue('')
    await expect(page.getByLabel('City')).toHaveValue('Windsor')
  },
)
