import { PASSWORD } from '../support/server'
import { startSmtp } from '../support/smtp'
import { expectAccessible } from './accessibility'
import { expect, fill, press, test as base, unfold, visit } from './fixtures'

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async smtp({}, use) {
    const smtp = await startSmtp()
    await use(smtp)
    smtp.stop()
  },
  settings: ({ smtp }, use) => use(smtp.settings),
})
test.use({ locale: 'de-DE', viewport: { width: 390, height: 844 } })

async function setUp(page, shop) {
  await visit(page, /\/setup\?token=\S+/.exec(shop.output.stdout)[0])
  await expect(page.getByLabel('Land des Shops')).toHaveValue('DE')
  await expect(page.getByLabel('Währung')).toHaveValue('EUR')
  await expect(page.getByRole('checkbox', { name: 'Preise enthalten die Steuer' })).toBeChecked()

  await page.getByLabel('Name des Shops').fill('Teeladen')
  await page.getByLabel('Versandpreis (EUR)').fill('5')
  await fill(page, { 'Ihr Name': 'Test Owner', 'E-Mail': 'owner@example.com', Passwort: PASSWORD })
  await page.getByLabel('Passwort').press('Enter')
  await expect(page).toHaveURL('/admin')
}

async function addRecord(page, button, fields) {
  await press(page, button)
  const editor = page.getByRole('dialog')
  await fill(editor, fields)
  await press(editor, 'Speichern')
  await expect(editor).toBeHidden()
}

async function addRatesAndMethods(page) {
  await visit(page, '/admin/taxes')
  await addRecord(page, 'Neuer Steuersatz', { Name: 'MwSt.', 'Satz (%)': '19' })
  await addRecord(page, 'Neuer Steuersatz', { Name: 'MwSt.', 'Satz (%)': '7', Steuerklasse: 'Tee' })
  await press(page, 'Sätze anzeigen')
  await expect(page.getByRole('definition')).toHaveText([/MwSt. 19\s%/, /MwSt. 7\s%/])

  await visit(page, '/admin/shipping')
  await press(page, /^Aktionen für/)
  await page.getByRole('menuitem', { name: 'Bearbeiten' }).click()
  await fill(page, { Name: 'Päckchen', Preis: '3,90', 'Bis (g)': '1.000' })
  await press(page, 'Speichern')
  await expect(page.getByRole('dialog')).toBeHidden()
  await addRecord(page, 'Neue Versandart', {
    Name: 'Paket',
    Preis: '6,90',
    'Ab (g)': '1001',
    Lieferzeit: '2 bis 4 Werktage',
  })
}

async function addProduct(page, { name, taxClass, ...cells }) {
  await visit(page, '/admin/products/new')
  await fill(page, { Name: name })
  await unfold(page, 'Versand, Steuer, Rückgabe und Gutscheine')
  await page.getByLabel('Steuerklasse').selectOption(taxClass)
  for (const [label, text] of Object.entries(cells))
    await fill(page, { [`${label}, Dieses Produkt`]: text })
  await press(page, 'Speichern')
  await expect(page).toHaveURL(/products\/\d+/)
}

async function chargeNetPricesAbroad(page) {
  await visit(page, '/admin/settings')
  await fill(page, { IBAN: 'DE89 3704 0044 0532 0130 00' })
  await page.getByRole('combobox', { name: 'Käufer im Ausland zahlen' }).click()
  await page.getByRole('option', { name: /Nettopreis/ }).click()
  await press(page, 'Speichern')
  await expect(page.getByText('Gespeichert', { exact: true }).first()).toBeVisible()
}

async function reachOrderButton(page, { country, ...place }) {
  for (const slug of ['sencha', 'teekanne']) {
    await visit(page, `/products/${slug}`)
    const saved = page.waitForResponse('**/api/cart/items')
    await press(page, 'In den Warenkorb')
    await saved
  }

  await visit(page, '/checkout')
  await expect(page.getByLabel('Land')).toHaveValue('DE')
  await page.getByLabel('Land').selectOption(country)
  const contact = { 'E-Mail': 'buyer@example.com', 'Vor- und Nachname': 'Test Shopper' }
  await fill(page, { ...contact, 'Straße und Hausnummer': 'Teeweg 1', ...place })
  await press(page, 'Weiter zum Versand')
  // Only one of the two methods takes this weight, so there is nothing to choose.
  await expect(page.getByRole('main')).toContainText(/Paket · 6,90\s€2 bis 4 Werktage/)
}

/** The checkout shows the address and the total too, so the order's own page is waited for. */
async function placeOrder(page) {
  await press(page, 'Zahlungspflichtig bestellen')
  await page.waitForURL('**/orders/*')
}

/** What stands directly above the order button. */
function summaryOf(page) {
  const button = page.getByRole('button', { name: 'Zahlungspflichtig bestellen' })
  return button.locator('xpath=preceding-sibling::*[1]')
}

test('a German tea shop opens, sells to Munich and Zurich, and takes a withdrawal', async ({
  page,
  stranger: buyer,
  shop,
  smtp,
}) => {
  test.slow()
  await setUp(page, shop)
  await addRatesAndMethods(page)
  await addProduct(page, {
    name: 'Sencha',
    taxClass: 'tee',
    Preis: '10,70',
    'Gewicht (g)': '280',
    Inhalt: '250',
  })
  await addProduct(page, { name: 'Teekanne', taxClass: '', Preis: '59,50', 'Gewicht (g)': '900' })
  await chargeNetPricesAbroad(page)

  await reachOrderButton(buyer, { country: 'CH', Postleitzahl: '8001', Ort: 'Zürich' })
  await expect(summaryOf(buyer)).toHaveText(
    /Sencha.*10,00\s€.*Teekanne.*50,00\s€.*6,90\s€.*66,90\s€/,
  )
  await placeOrder(buyer)
  await expect(buyer.locator('address')).toContainText('8001 Zürich')
  await expect(buyer.getByTestId('total')).toHaveText(/^66,90\s€$/)

  // The shipping's 6,90 is split 1,05 to 5,85, and so adds 0,07 and 0,93 to the goods' tax.
  await reachOrderButton(buyer, { country: 'DE', Postleitzahl: '80331', Ort: 'München' })
  await expect(summaryOf(buyer)).toHaveText(
    /70,20\s€.*MwSt. 7\s%\s*0,77\s€.*MwSt. 19\s%\s*10,43\s€.*77,10\s€/,
  )
  expect(await buyer.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  await expectAccessible(buyer, 'the last step')
  await placeOrder(buyer)
  await expect(buyer.locator('address')).toContainText('80331 München')
  await expect(buyer.getByTestId('total')).toHaveText(/^77,10\s€$/)
  await expect(buyer.getByRole('figure').locator('img')).not.toHaveJSProperty('naturalWidth', 0)

  await buyer.getByRole('main').getByRole('link', { name: 'Vertrag widerrufen' }).click()
  await expect(buyer.getByLabel('Bestellung')).toHaveValue('1002')
  await fill(buyer, { 'Ihr Name': 'Test Shopper', 'E-Mail': 'buyer@example.com' })
  await press(buyer, 'Widerruf bestätigen')
  await expect(buyer.getByText('Ihr Widerruf ist eingegangen')).toBeVisible()

  const receipt = () => smtp.to('buyer@example.com').find(mail => mail.subject.includes('Widerruf'))
  await expect.poll(() => receipt()?.text).toMatch(/\d{4}, \d\d:\d\d.*diese Bestellung: 1002/s)

  expect(smtp.to('owner@example.com')[0].subject).toMatch(/^Neue Bestellung/)
  await visit(page, '/admin/todos')
  await expect(page.getByText('Widerruf bearbeiten: 1002')).toBeVisible()
})
