import { readFileSync } from 'node:fs'
import sharp from 'sharp'
import { rowXml, workbookOf } from '../../tests/support/workbook.mjs'
import { listOf } from './client.mjs'

const MB = 1024 * 1024
const SMALL_TABLE = rowXml(1, { A: 'Name', B: 'Price' }) + rowXml(2, { A: 'Mug', B: 5 })

function preview(makeFile, status) {
  return async shop => {
    const path = await shop.admin.upload(await makeFile(shop))
    return () => shop.admin.send('POST', `${path}/preview`, {}, status)
  }
}

function uploadPicture(width, height, encode, status) {
  return async ({ admin }) => {
    const background = '#b5651d'
    const bytes = await encode(
      sharp({ create: { width, height, channels: 4, background } }),
    ).toBuffer()
    return () => admin.send('POST', '/api/admin/pictures?name=photo', bytes, status)
  }
}

export const FILE_CASES = {
  'Preview an .xlsx with a cell at XFD1048576': preview(() =>
    workbookOf(SMALL_TABLE + rowXml(1_048_576, { XFD: 'stray' })),
  ),
  'Preview an .xlsx that unpacks to 450 MB': preview(
    () => workbookOf(SMALL_TABLE + ' '.repeat(450 * MB)),
    413,
  ),
  'Preview a 40 MB CSV of tiny rows': preview(() => `Name,Price\n${'a,1\n'.repeat(10 * MB)}`, 413),
  'Preview a 40 MB CSV of commas': preview(() => `Name,Price\n${','.repeat(40 * MB)}`, 413),
  'Preview a category 1,000 levels deep': preview(
    () => `Name,Price,Categories\nMug,5,${'a > '.repeat(999)}a`,
  ),
  "Preview the shop's whole catalogue": preview(({ catalogFile }) => readFileSync(catalogFile)),

  async 'Import 10,000 products of one name'({ admin }) {
    const rows = listOf(10_000, index => `Shirt,SHIRT-${index},5,Shirts ${index % 4900}`)
    const path = await admin.upload(['Name,SKU,Price,Category', ...rows].join('\n'))
    return () => admin.importUpload(path)
  },

  'A page of their 4,900 categories, long query'({ admin }) {
    const query = listOf(90, index => `p${index}=${'x'.repeat(70)}`).join('&')
    return () => admin.get(`/products?${query}`)
  },

  'Upload a JPEG of 8160 × 6144': uploadPicture(8160, 6144, picture => picture.jpeg()),
  'The same, progressive': uploadPicture(8160, 6144, picture =>
    picture.jpeg({ progressive: true }),
  ),
  'The same, as an interlaced PNG': uploadPicture(8160, 6144, picture =>
    picture.png({ progressive: true }),
  ),
}
