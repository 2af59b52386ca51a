import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { readConfig } from '#platform/config'
import { backUp } from '#domain/upkeep/backup'
import { addProduct, execute, openDb, testFile, testFolder, useServer, value } from '../support/db'
import { pinecart, startShop } from '../support/server'
import { picture } from '../support/staff'

const shop = useServer()
let admin, url, variantId, archive
beforeAll(async () => {
  admin = await shop.admin()
  url = (await admin.post('/api/admin/pictures', await picture())).body.url
  variantId = addProduct(shop.db, { stock: 100_000, images: [{ url, alt: '' }] }).variantId
  await shop.guest().buy(variantId)
  archive = (
    await admin.get(`/api/admin/backups/${(await admin.post('/api/admin/backups')).body.id}`)
  ).bytes
})

test('a backup made while the shop sells restores to a whole shop, with its pictures and sign-ins', async () => {
  const [file, folder] = [join(testFolder(), 'shop.tar.gz'), join(testFolder(), 'new')]
  let result
  shop.run(['backup', file]).then(exit => (result = exit))
  while (!result) expect((await shop.guest().buy(variantId)).status).toBe(200)

  for (const args of [['restore', file], ['check']])
    expect(await pinecart(args, { PINECART_DATA: folder })).toMatchObject({ code: 0 })
  const copy = await startShop({ PINECART_DATA: folder })
  onTestFinished(() => copy.kill())
  const cookie = [...admin.cookies].map(pair => pair.join('=')).join('; ')
  expect((await copy.guest().get('/api/admin/orders', { cookie })).body.total).toBeGreaterThan(1)
  expect((await copy.guest().get(url)).bytes).toEqual((await shop.guest().get(url)).bytes)
})

test('restore keeps what it replaces, and refuses a shop that is running', async () => {
  const folder = testFolder()
  const old = openDb(folder)
  addProduct(old, { name: 'From before' })
  old.$client.close()
  expect((await pinecart(['restore', testFile(archive)], { PINECART_DATA: folder })).code).toBe(0)
  const kept = readdirSync(folder).find(name => name.startsWith('replaced-'))
  expect(
    [folder, join(folder, kept)].map(path => value(openDb(path), 'select name from products')),
  ).toEqual(['Plain Mug', 'From before'])
  expect(await shop.run(['restore', testFile(archive)])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is running'),
  })
})

/** Other content under the archive's own checksum. A bit flipped in the packed bytes may unpack to the very same content. */
function changedByAByte() {
  const content = gunzipSync(archive)
  content[content.length >> 1] ^= 1
  return Buffer.concat([gzipSync(content).subarray(0, -8), archive.subarray(-8)])
}

test.each([
  ['cut short', () => archive.subarray(0, -5)],
  ['changed by a byte', changedByAByte],
  ['not an archive', () => 'hello'],
  ['of something else', () => gzipSync('hello')],
])('an archive that is %s is refused before anything changes', async (_, content) => {
  const folder = testFolder()
  openDb(folder).$client.close()
  const state = () => [readdirSync(folder), readFileSync(join(folder, 'shop.db')).toString('hex')]
  const before = state()
  expect(await pinecart(['restore', testFile(content())], { PINECART_DATA: folder })).toMatchObject(
    { code: 1, stderr: expect.stringContaining('nothing was changed') },
  )
  expect(state()).toEqual(before)
})

test('seven daily backups are kept, and those made on request all stay', async () => {
  for (let day = 0; day < 9; day++) await backUp(readConfig(shop.env), 'daily')
  expect((await admin.get('/api/admin/backups')).body.items.map(({ kind }) => kind)).toEqual([
    ...Array(7).fill('daily'),
    'manual',
  ])
  expect((await admin.get('/api/admin/backups/..%2Fsecret')).status).toBe(404)
})

test('check names a wrong total, wrong stock and a missing picture', async () => {
  execute(shop.db, 'update order_lines set total = total + 1 where id = 1')
  execute(shop.db, 'update variants set stock = stock + 1')
  rmSync(join(shop.folder, url.replace('1600', '480')))
  const { code, stderr } = await shop.run(['check'])
  expect([code, stderr.trim().split('\n')]).toEqual([
    1,
    [/#1001.*do not add up/, /Plain Mug.*history/, /picture.*missing/].map(line =>
      expect.stringMatching(line),
    ),
  ])
})
