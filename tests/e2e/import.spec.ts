import { readFileSync } from 'node:fs'
import { actAs, expect, expectAccessible, press, test, visit } from './fixtures'

test.use({ settings: {} })

async function choose(page, label, name) {
  await page.getByLabel(label, { exact: true }).click()
  await page.getByRole('option', { name, exact: true }).click()
}

test('a merchant drops a sheet, maps a column, answers a question, skips a row, and exports the result', async ({
  page,
  shop,
}) => {
  await actAs(page, shop, await shop.admin())
  await visit(page, '/admin/import')
  const rows = Array.from({ length: 3000 }, (_, index) => `Item ${index};S${index};1.299`)
  await page.getByLabel('Choose a catalogue file').setInputFiles({
    name: 'stock.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(['Name;SKU;VK', ...rows, 'Last;L;free'].join('\n')),
  })
  await expect(page.getByTestId('create')).toHaveText('3001')

  const lines = page.getByRole('region', { name: 'Preview' })
  expect(await lines.getByRole('listitem').count()).toBeLessThan(30)
  await lines.evaluate(list => list.scrollTo(0, list.scrollHeight))
  await expect(lines.getByText('Item 2999')).toBeVisible()

  await choose(page, 'VK', 'Price')
  await expect(lines).toContainText('could separate decimals or thousands')
  await choose(page, 'Decimal mark', 'Comma: 1.299,50')
  await expect(lines.getByRole('listitem')).toHaveText([/Row 3002.*column “VK”, value “free”/])
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeDisabled()
  await page.getByLabel('Leave out the rows with errors').check()
  await expectAccessible(page, 'the preview')
  await press(page, 'Import')
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expect(page.getByText('The import is finished.')).toBeVisible({ timeout: 60_000 })

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Export the catalogue' }).click(),
  ])
  const exported = readFileSync(await download.path(), 'utf8')
  expect(exported.match(/,1299\.00,/g)).toHaveLength(3000)
  expect((await shop.run(['export'])).stdout).toBe(exported)
})
