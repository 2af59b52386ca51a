import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { listenOnLoopback, PASSWORD } from '../support/server'
import { inviteStaff } from '../support/staff'
import { rclone, startStore } from '../support/tools'
import { appCode } from '../support/two-factor'
import { program } from '../support/visitor'
import { expectAccessible } from './accessibility'
import { actAs, expect, fill, openInSidebar, press, sharedTest, test, visit } from './fixtures'

test.use({ settings: { PINECART_DEMO: '1', PINECART_WEBHOOKS_PRIVATE: '1' } })

test('an admin makes a key and a webhook, and sends a failed test again', async ({
  page,
  shop,
  admin,
}) => {
  let status = 500
  const receiver = createServer((_request, response) => response.writeHead(status).end())
  const port = await listenOnLoopback(receiver)

  await visit(page, '/admin/keys')
  await press(page, 'New key')
  await fill(page, { Name: 'Warehouse' })
  await press(page, 'Save')
  await expect(page.getByText('Choose at least one')).toBeVisible()
  await page.getByRole('checkbox', { name: 'orders:read' }).check()
  await press(page, 'Save')
  const key = await page.getByRole('textbox', { name: 'API key' }).inputValue()
  expect(await program(shop.url, key).get('/api/admin/orders')).toMatchObject({ status: 200 })

  await openInSidebar(page, 'Webhooks')
  await press(page, 'New webhook')
  await fill(page, { URL: `http://127.0.0.1:${port}/` })
  await page.getByRole('checkbox', { name: 'order.paid' }).check()
  await press(page, 'Save')
  await expect(page.getByRole('textbox', { name: 'Signing secret' })).toHaveValue(/^whsec_/)
  await press(page, 'Send a test')
  const delivery = page.getByRole('row', { name: 'webhook.test' })
  await expect(delivery).toContainText('HTTP 500')
  await expect(page.getByText('Saved', { exact: true })).toHaveCount(0)
  await expectAccessible(page, 'webhooks')

  status = 200
  await press(delivery, /Actions for/)
  await page.getByRole('menuitem', { name: 'Send again' }).click()
  await expect(delivery).toContainText('Sent')
  expect((await admin.get('/api/admin/webhooks')).body.items).toMatchObject([
    { error: '', waiting: 0 },
  ])
  receiver.close()
})

sharedTest(
  'the reference page shows a route and tries it, and asks no other host',
  async ({ page, admin }) => {
    await page.goto('/api/docs#/Orders/getAdminOrders')
    await expect(page.getByRole('heading', { name: 'Keeping in step' })).toBeVisible()
    await expect(page.getByText('Needs the permission orders:read')).toBeVisible()

    await press(page, 'Try it out')
    await press(page, 'Execute')
    const { body } = await admin.get('/api/admin/orders')
    await expect(page.locator('.live-responses-table')).toContainText(body.items[0].token)
  },
)

test('a packer sets up the two-factor sign-in that is required, and ships', async ({
  page,
  shop,
}) => {
  const admin = await shop.admin()
  const { body: started } = await admin.post('/api/me/two-factor', { password: PASSWORD })
  await admin.post('/api/me/two-factor/confirm', { code: appCode(started.uri) })
  await admin.put('/api/admin/sign-in-rules', { requireTwoFactor: true })
  const { body: order } = await shop.guest().buy(1)
  await actAs(page, shop, await inviteStaff(shop, admin, 'packer'))

  await visit(page, '/admin')
  await expect(page.getByText('This shop requires two-factor sign-in')).toBeVisible()
  await fill(page, { 'Confirm with your password': PASSWORD })
  await press(page, 'Set it up')
  const uri = await page.getByRole('link', { name: 'QR code' }).getAttribute('href')
  await fill(page, { 'The code that the app shows': appCode(uri) })
  await press(page, 'Turn on')
  const downloading = page.waitForEvent('download')
  await press(page, 'Download')
  const codesFile = readFileSync(await (await downloading).path(), 'utf8')
  expect(codesFile).toContain(
    await page.getByRole('main').getByRole('listitem').first().innerText(),
  )
  await press(page, 'I have saved them')
  await expect(page.getByText('Recovery codes left: 10')).toBeVisible()

  await page.context().clearCookies()
  await visit(page, '/login')
  await fill(page, { Email: 'packer@example.com', Password: PASSWORD })
  await press(page, 'Sign in')
  await fill(page, { Code: appCode(uri, 1) })
  await press(page, 'Sign in')
  await expect(page).toHaveURL(/orders\?view=to-ship/)

  await visit(page, `/admin/orders/${order.id}`)
  await expect(page.getByRole('button', { name: 'Mark as paid' })).toBeHidden()
  await press(page, 'Mark as shipped')
  await press(page.getByRole('dialog'), 'Mark as shipped')
  await expect(page.getByRole('button', { name: 'Undo shipment' })).toBeVisible()
})

test('an owner saves the backup key, connects a store, and reads a mail', async ({
  page,
  shop,
  admin,
}) => {
  test.skip(!rclone, 'It needs rclone')
  const store = await startStore()
  const { endpoint, bucket, accessKeyId, secretAccessKey } = store.details

  await visit(page, '/admin/connections')
  const panel = page.locator('#store')
  await fill(panel, {
    Endpoint: endpoint,
    Bucket: bucket,
    'Access key ID': accessKeyId,
    'Secret access key': secretAccessKey,
  })
  const downloading = page.waitForEvent('download')
  await press(panel, 'Download a new backup key')
  const keyFile = readFileSync(await (await downloading).path(), 'utf8')
  expect(keyFile).toContain(`pinecart restore ${endpoint}/${bucket}/pinecart`)

  await fill(panel, { 'Backup key': keyFile.trim().split('\n').at(-1) })
  await press(panel, 'Try and save')
  await expect(panel).toContainText('The last backup was sent and checked', { timeout: 40_000 })
  await store.stop()

  await shop.guest().post('/api/auth/request-password-reset', { email: admin.user.email })
  await openInSidebar(page, 'Mail')
  await press(page, 'Password reset')
  await expect(page.frameLocator('iframe').getByText('Choose a new password')).toBeVisible()
})
