import { chmodSync, chownSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { testFolder, useServer } from '../support/db'
import { pinecart } from '../support/server'
import { picture } from '../support/staff'

const SERVICE_USER = 4321

const shop = useServer()

function modeOf(...parts) {
  return (statSync(join(...parts)).mode & 0o777).toString(8)
}

test('HEAD is answered like GET, without the body', async () => {
  const admin = await shop.admin()
  const { body: upload } = await admin.post('/api/admin/pictures', await picture(20, 20))

  for (const path of ['/api/health', '/sitemap.xml', '/robots.txt', upload.url, '/', '/nowhere']) {
    const get = await fetch(shop.url + path)
    const head = await fetch(shop.url + path, { method: 'HEAD' })
    expect(head.status, path).toBe(get.status)
    expect(head.headers.get('content-type'), path).toBe(get.headers.get('content-type'))
    expect(await head.text()).toBe('')
  }
})

describe.skipIf(process.platform === 'win32')('the data', () => {
  function openFolder() {
    const folder = join(testFolder(), 'data')
    mkdirSync(folder)
    chmodSync(folder, 0o755)
    return folder
  }

  test('is private in a folder that someone else made', async () => {
    const folder = openFolder()
    await pinecart(['backup'], { PINECART_DATA: folder })
    const modes = ['.', 'shop.db', 'uploads', 'backups'].map(name => modeOf(folder, name))
    expect(modes).toEqual(['700', '600', '700', '700'])
  })

  test('is private in a folder that it shares, whose own mode stays', async () => {
    const folder = openFolder()
    writeFileSync(join(folder, 'notes.txt'), '')
    await pinecart(['check'], { PINECART_DATA: folder })
    expect({ folder: modeOf(folder), db: modeOf(folder, 'shop.db') }).toEqual({
      folder: '755',
      db: '600',
    })
  })

  test.skipIf(process.getuid?.() !== 0)("stays its user's after a restore by root", async () => {
    const archive = join(testFolder(), 'shop.tar.gz')
    await shop.run(['backup', archive])
    const folder = openFolder()
    chownSync(folder, SERVICE_USER, SERVICE_USER)

    await pinecart(['restore', archive], { PINECART_DATA: folder })

    const names = readdirSync(folder, { recursive: true })
    expect(names).toEqual(expect.arrayContaining(['shop.db', 'secret', 'uploads']))
    expect(names.filter(name => statSync(join(folder, name)).uid !== SERVICE_USER)).toEqual([])
  })
})
