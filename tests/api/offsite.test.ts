import { randomBytes } from 'node:crypto'
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { hashOf } from '#platform/tokens'
import { dump, testFolder, useServer } from '../support/db'
import { orderHelpers } from '../support/orders'
import { startReceiver } from '../support/receiver'
import { pinecart, scratchFolder, startShop } from '../support/server'
import { picture } from '../support/staff'
import { mailpit, rclone, startMailpit, startStore } from '../support/tools'
import { refusal, visitor } from '../support/visitor'

const PATH = '/api/admin/connections/store'

describe.skipIf(!rclone || !mailpit)('backups to a store', () => {
  let store, mailServer, admin, backupKey

  const shop = useServer(async () => {
    mailServer = await startMailpit()
    return { ...mailServer.settings, PINECART_WEBHOOKS_PRIVATE: '1' }
  })
  const { place, read } = orderHelpers(shop, () => admin)

  async function newKey() {
    const { body } = await admin.post(`${PATH}/new-key`)
    return body.backupKey
  }

  beforeAll(async () => {
    store = await startStore()
    admin = await shop.admin()
    backupKey = await newKey()
  })

  afterAll(() => Promise.all([store.stop(), mailServer.stop()]))

  function outcome() {
    async function readIfDone() {
      const { body } = await admin.get(PATH)
      return !body.isUnderWay && body
    }
    return vi.waitUntil(readIfDone, { timeout: 50_000, interval: 100 })
  }

  async function backUp() {
    await admin.post(`${PATH}/backup`)
    return outcome()
  }

  /** As on an empty machine, which has only the store's details and the key. */
  function restore(folder, { source = store.url, key = backupKey, args = [] } = {}) {
    return pinecart(['restore', source, ...args], {
      PINECART_DATA: folder,
      PINECART_STORE_KEY_ID: store.details.accessKeyId,
      PINECART_STORE_SECRET: store.details.secretAccessKey,
      PINECART_BACKUP_KEY: key,
    })
  }

  test.each([
    ['backupKey', () => ''],
    ['backupKey', () => backupKey.replace(/.$/, last => (last === 'Q' ? 'P' : 'Q'))],
    ['bucket', () => 'missing'],
    ['accessKeyId', () => 'unknown'],
    ['secretAccessKey', () => 'wrong'],
    ['endpoint', () => `${store.details.endpoint}/backups`],
  ])('a wrong %s is named, and nothing is kept', async (field, wrongValue) => {
    const { body } = await admin.put(PATH, { ...store.details, backupKey, [field]: wrongValue() })
    const { body: status } = await admin.get(PATH)

    expect({ fields: Object.keys(body.data.fields), stored: status.stored }).toEqual({
      fields: [field],
      stored: null,
    })
  })

  test('connecting starts an encrypted backup, and the shop keeps no key to it', async () => {
    const keyFile = `# This key opens the backups\r\n${backupKey}\r\n`
    const { body } = await admin.put(PATH, { ...store.details, backupKey: keyFile })
    const status = await outcome()

    expect(store.files()).toEqual([expect.stringMatching(/\.tar\.gz\.age$/)])
    const stored = readFileSync(join(store.folder, store.files()[0]))
    expect(stored.toString('latin1')).toMatch(/^age-encryption.org\/v1/)
    expect(status).toMatchObject({
      error: null,
      size: stored.length,
      verifiedAt: expect.any(String),
    })

    const known = JSON.stringify([body, status, dump(shop.db)])
    expect(known).not.toContain(backupKey)
    expect(known).not.toContain(store.details.secretAccessKey)
  })

  test('its own old backups are pruned, and nobody else’s files', async () => {
    const [own] = store.files()
    const onDay = day => own.replace(/\d{4}-\d\d-\d\d/, `2020-01-${String(day).padStart(2, '0')}`)
    const ofOtherShop = onDay(2).replace(/shop-\w+-key-\w+/, 'shop-other-key-other')
    const old = Array.from({ length: 10 }, (_, index) => onDay(index + 1))
    for (const name of [...old, ofOtherShop, 'notes.txt'])
      writeFileSync(join(store.folder, name), 'old')

    await backUp()
    const firstOfItsMonth = old[0]
    const left = store.files().filter(name => name === 'notes.txt' || name.includes('2020-01'))
    expect(left).toEqual([firstOfItsMonth, ofOtherShop, ...old.slice(-6), 'notes.txt'].sort())
  })

  test('a failure shows on the dashboard, is mailed once a day, and ends with a success', async () => {
    const dashboardError = async () => (await admin.get('/api/admin/dashboard')).body.backupError
    const warnings = () => mailServer.find('subject:"has failed"')

    await store.goDown()
    await backUp()
    await expect.poll(warnings, { timeout: 20_000 }).toMatchObject([
      {
        To: [{ Address: 'owner@example.com' }],
        Text: expect.stringContaining('cannot be reached'),
      },
    ])
    expect(await dashboardError()).toContain('cannot be reached')

    await backUp()
    const { body: outbox } = await admin.get('/api/admin/mail')
    expect(outbox.items.filter(mail => mail.kind === 'backupFailed')).toHaveLength(1)

    await store.comeBack()
    await backUp()
    expect(await dashboardError()).toBe(null)
  })

  test('a restore names a wrong key, a wrong folder and a damaged backup, and changes nothing', async () => {
    const folder = testFolder()
    const newest = store.files().at(-1)
    const damaged = join(testFolder(), newest)
    writeFileSync(damaged, readFileSync(join(store.folder, newest)).subarray(0, -1))

    const attempts = {
      'made for this backup key': await restore(folder, { key: await newKey() }),
      'There is no backup at': await restore(folder, { source: `${store.url}-typo` }),
      'cannot be restored': await restore(folder, { source: damaged }),
    }
    for (const [message, result] of Object.entries(attempts)) {
      expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(message) })
    }
    expect(existsSync(join(folder, 'shop.db'))).toBe(false)
  })

  test('a restore does not guess between two shops', async () => {
    const newest = store.files().at(-1)
    const ofNewShop = join(store.folder, newest.replace(/shop-\w+/, 'shop-new'))
    copyFileSync(join(store.folder, newest), ofNewShop)
    onTestFinished(() => rmSync(ofNewShop))

    const listed = await restore(testFolder(), { args: ['--list'] })
    expect(listed.stdout).toContain(newest)
    expect(await restore(testFolder())).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('several shops'),
    })
    expect(await restore(testFolder(), { source: `${store.url}/${newest}` })).toMatchObject({
      code: 0,
    })
  })

  test('a restored copy calls no webhook and writes to no store', async () => {
    const receiver = await startReceiver(admin, ['order.paid'])
    const order = await place({ paid: false })
    await backUp()
    const filesBefore = store.files()

    const folder = scratchFolder()
    await restore(folder)
    const copy = await startShop({ PINECART_DATA: folder, PINECART_WEBHOOKS_PRIVATE: '1' })
    onTestFinished(copy.stop)
    const copyAdmin = visitor(copy.url, new Map(admin.cookies))
    await copyAdmin.post(`/api/admin/orders/${order.id}/pay`)

    expect(refusal(await copyAdmin.post(`${PATH}/backup`))).toBe('409 store_off')
    expect(refusal(await copyAdmin.post(`/api/admin/webhooks/${receiver.id}/test`))).toBe(
      '409 webhook_held',
    )
    // Long enough for both jobs to have run.
    await sleep(3500)
    expect({ files: store.files(), requests: receiver.requests }).toEqual({
      files: filesBefore,
      requests: [],
    })

    await copyAdmin.post('/api/admin/connections/real-shop')
    expect(await receiver.received(1)).toMatchObject([{ data: { id: order.id } }])
  })

  test('a shop whose folder was deleted comes back whole, from a backup of several parts', async () => {
    const order = await read(await place())
    const { body: image } = await admin.post(
      '/api/admin/pictures?name=a.png',
      await picture(40, 30),
    )
    const largeFile = join(shop.folder, 'uploads', 'large.webp')
    const content = randomBytes(18 * 1024 * 1024)
    writeFileSync(largeFile, content)
    await backUp()

    await shop.kill()
    rmSync(shop.folder, { recursive: true })
    expect(await restore(shop.folder)).toMatchObject({ code: 0 })
    await shop.start()

    expect(await read(order)).toEqual(order)
    expect(await admin.get(image.url)).toMatchObject({ status: 200 })
    expect(hashOf(readFileSync(largeFile))).toBe(hashOf(content))

    rmSync(largeFile)
    expect(await backUp()).toMatchObject({ error: null })
  })
})
