import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { backUp } from '#domain/maintenance/backup'
import { readConfig } from '#platform/config'
import { addProduct, execute, openDb, testFile, testFolder, useServer, value } from '../support/db'
import { pinecart, startShop } from '../support/server'
import { picture } from '../support/staff'
import { visitor } from '../support/visitor'

const GZIP_TRAILER_BYTES = 8

const shop = useServer()
let admin, pictureUrl, variantId, archive

beforeAll(async () => {
  admin = await shop.admin()

  const bytes = await picture()
  const upload = await admin.post('/api/admin/pictures', bytes)
  pictureUrl = upload.body.url

  const product = addProduct(shop.db, { stock: 100_000, images: [{ url: pictureUrl, alt: '' }] })
  variantId = product.variantId
  await shop.guest().buy(variantId)

  const backup = await admin.post('/api/admin/backups')
  const download = await admin.get(`/api/admin/backups/${backup.body.id}`)
  archive = download.bytes
})

function restoreInto(folder, file) {
  return pinecart(['restore', file], { PINECART_DATA: folder })
}

async function sellDuring(work) {
  let isDone = false
  work.then(() => {
    isDone = true
  })

  while (!isDone) {
    const order = await shop.guest().buy(variantId)
    expect(order.status).toBe(200)
  }
}

test('a backup made while the shop sells restores to a whole shop, with its pictures and sign-ins', async () => {
  const file = join(testFolder(), 'shop.tar.gz')
  const folder = join(testFolder(), 'new')
  await sellDuring(shop.run(['backup', file]))

  const restored = await restoreInto(folder, file)
  expect(restored).toMatchObject({ code: 0 })
  const checked = await pinecart(['check'], { PINECART_DATA: folder })
  expect(checked).toMatchObject({ code: 0 })

  const copy = await startShop({ PINECART_DATA: folder })
  onTestFinished(() => copy.kill())

  const sameAdmin = visitor(copy.url, new Map(admin.cookies))
  const orders = await sameAdmin.get('/api/admin/orders')
  expect(orders.body.total).toBeGreaterThan(1)

  const originalPicture = await shop.guest().get(pictureUrl)
  const restoredPicture = await copy.guest().get(pictureUrl)
  expect(restoredPicture.bytes).toEqual(originalPicture.bytes)
})

test('restore keeps what it replaces', async () => {
  const folder = testFolder()
  const oldDb = openDb(folder)
  addProduct(oldDb, { name: 'From before' })
  oldDb.$client.close()

  const { code } = await restoreInto(folder, testFile(archive))
  expect(code).toBe(0)

  const productIn = path => value(openDb(path), 'select name from products')
  const keptFolder = readdirSync(folder).find(name => name.startsWith('replaced-'))
  expect(productIn(folder)).toBe('Plain Mug')
  expect(productIn(join(folder, keptFolder))).toBe('From before')
})

test('restore refuses a shop that is running', async () => {
  const result = await shop.run(['restore', testFile(archive)])
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('is running') })
})

/**
 * Other content under the archive's own checksum. A bit flipped in the packed bytes may unpack to
 * the very same content.
 */
function changedByAByte() {
  const content = gunzipSync(archive)
  const middle = Math.floor(content.length / 2)
  content[middle] ^= 1

  const packed = gzipSync(content).subarray(0, -GZIP_TRAILER_BYTES)
  const originalChecksum = archive.subarray(-GZIP_TRAILER_BYTES)
  return Buffer.concat([packed, originalChecksum])
}

function stateOf(folder) {
  return { files: readdirSync(folder), database: readFileSync(join(folder, 'shop.db'), 'hex') }
}

test.each([
  ['cut short', () => archive.subarray(0, -5)],
  ['changed by a byte', changedByAByte],
  ['not an archive', () => 'hello'],
  ['of something else', () => gzipSync('hello')],
])('an archive that is %s is refused before anything changes', async (_, content) => {
  const folder = testFolder()
  openDb(folder).$client.close()
  const before = stateOf(folder)

  const result = await restoreInto(folder, testFile(content()))

  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('nothing was changed') })
  expect(stateOf(folder)).toEqual(before)
})

test('seven daily backups are kept, and those made on request all stay', async () => {
  for (let day = 0; day < 9; day++) await backUp(readConfig(shop.env), 'daily')

  const { body } = await admin.get('/api/admin/backups')
  const kinds = body.items.map(backup => backup.kind)
  expect(kinds).toEqual([...Array(7).fill('daily'), 'manual'])
})

test('nothing but a backup can be downloaded', async () => {
  const { status } = await admin.get('/api/admin/backups/..%2Fsecret')
  expect(status).toBe(404)
})

test('check names a wrong total, wrong stock and a missing picture', async () => {
  execute(shop.db, 'update order_lines set total = total + 1 where id = 1')
  execute(shop.db, 'update variants set stock = stock + 1')
  rmSync(join(shop.folder, pictureUrl.replace('1600', '480')))

  const { code, stderr } = await shop.run(['check'])

  expect(code).toBe(1)
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/#1001.*do not add up/),
    expect.stringMatching(/Plain Mug.*history/),
    expect.stringMatching(/picture.*missing/),
  ])
})
