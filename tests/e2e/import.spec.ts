import { readFileSync } from 'node:fs'
import { expectAccessible } from './accessibility'
import { actAs, expect, press, test, visit } from './fixtures'

test.use({ settings: {} })

const previewLines = page => page.getByRole('region', { name: 'Preview' })

async function choose(page, label, name) {
  await page.getByLabel(label, { exact: true }).click()
  await page.getByRole('option', { name, exact: true }).click()
}

/** It has an unknown price column, unclear numbers, and one row that has no price at all. */
async function uploadSheet(page, shop) {
  const rows = Array.from({ length: 3000 }, (_, index) => `Item ${index};S${index};1.299`)
  const buffer = Buffer.from(['Name;SKU;VK', ...rows, 'Last;L;free'].join('\n'))

  await actAs(page, shop, await shop.admin())
  await visit(page, '/admin/import')
  const input = page.getByLabel('Choose your files')
  await input.setInputFiles({ name: 'stock.csv', mimeType: 'text/csv', buffer })
  await expect(page.getByTestId('create')).toHaveText('3001')
}

async function expectLongListOfFewElements(page) {
  const lines = previewLines(page)
  expect(await lines.getByRole('listitem').count()).toBeLessThan(30)

  await lines.evaluate(list => list.scrollTo(0, list.scrollHeight))
  await expect(lines.getByText('Item 2999')).toBeVisible()
}

async function expectHeldBackByError(page) {
  await choose(page, 'VK', 'Price')
  await expect(previewLines(page)).toContainText('could separate decimals or thousands')

  await choose(page, 'Decimal mark', 'Comma: 1.299,50')
  await expect(previewLines(page).getByRole('listitem')).toHaveText([
    /Row 3002.*column “VK”, value “free”/,
  ])
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeDisabled()
  await expectAccessible(page, 'the preview')
}

test('a long sheet is previewed, its valid rows import, and they export as the command exports them', async ({
  page,
  shop,
}) => {
  await uploadSheet(page, shop)
  await expectLongListOfFewElements(page)
  await expectHeldBackByError(page)

  await page.getByLabel('Leave out the rows with errors').check()
  await press(page, 'Import')
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expect(page.getByText('The import is finished.')).toBeVisible({ timeout: 60_000 })

  const downloading = page.waitForEvent('download')
  await page.getByRole('link', { name: 'Export the catalogue' }).click()
  const download = await downloading
  const exported = readFileSync(await download.path(), 'utf8')
  expect(exported.match(/,1299\.00,/g)).toHaveLength(3000)

  const { stdout } = await shop.run(['export'])
  expect(stdout).toBe(exported)
})
