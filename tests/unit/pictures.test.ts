import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { storePicture } from '#domain/catalog/pictures'
import { deleteUnusedPictures } from '#domain/maintenance/unused-pictures'
import { addProduct, execute, openDb, sellOne, testFolder } from '../support/db'

const DAY_MS = 24 * 60 * 60 * 1000
const START_OF_SCAN = Buffer.from([0xff, 0xda])

function plainPicture(width, height) {
  return sharp({ create: { width, height, channels: 3, background: '#b5651d' } })
}

function noisyJpeg() {
  const noise = { type: 'gaussian', mean: 128, sigma: 30 }
  return sharp({ create: { width: 400, height: 300, channels: 3, noise } })
    .jpeg()
    .toBuffer()
}

/** Stores a picture, and gives the metadata of its largest size. */
async function store(bytes) {
  const folder = testFolder()
  mkdirSync(join(folder, 'uploads'))
  const url = await storePicture(folder, bytes, 'photo')
  return sharp(readFileSync(join(folder, url))).metadata()
}

test("a phone's 8160 × 6144 is stored", async () => {
  const bytes = await plainPicture(8160, 6144).jpeg().toBuffer()
  expect(await store(bytes)).toMatchObject({ width: 1600, height: 1205 })
})

test("a JPEG with Samsung's scan header is stored", async () => {
  const bytes = await noisyJpeg()
  // The header's last three bytes should be 0, 63 and 0.
  const start = bytes.indexOf(START_OF_SCAN)
  const end = start + START_OF_SCAN.length + bytes.readUInt16BE(start + START_OF_SCAN.length)
  bytes.fill(0, end - 3, end)

  await expect(sharp(bytes).toBuffer()).rejects.toThrow('Invalid SOS parameters')
  expect(await store(bytes)).toMatchObject({ width: 400 })
})

test('a JPEG that is cut short is refused', async () => {
  const bytes = await noisyJpeg()
  await expect(store(bytes.subarray(0, bytes.length / 2))).rejects.toThrow('is damaged')
})

test('a HEIC photo is refused with what to do', async () => {
  const header = Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1')
  await expect(store(header)).rejects.toThrow('Export it as JPEG')
})

test('a picture that would be unpacked whole into too much memory is refused, with its limit', async () => {
  const options = { progressive: true, chromaSubsampling: '4:4:4' }
  const bytes = await plainPicture(64, 64).jpeg(options).toBuffer()
  // Only the header is read, so it is enough to change the size that it states.
  const frame = bytes.indexOf(Buffer.from([0xff, 0xc2]))
  bytes.writeUInt16BE(7000, frame + 5)
  bytes.writeUInt16BE(7000, frame + 7)
  await expect(store(bytes)).rejects.toThrow('the limit is 44 megapixels')
})

test.each([
  ['grey with transparency', picture => picture.ensureAlpha(0.5).toColourspace('b-w').png(), 4],
  ['16 bits deep', picture => picture.toColourspace('rgb16').png(), 3],
  ['in CMYK', picture => picture.toColourspace('cmyk').jpeg(), 3],
])('a picture that is %s is stored', async (_, encode, channels) => {
  const bytes = await encode(plainPicture(40, 30)).toBuffer()
  expect(await store(bytes)).toMatchObject({ width: 40, height: 30, channels })
})

describe('clearing unused pictures', () => {
  async function shopWithPictures(count) {
    const folder = testFolder()
    const db = openDb(folder)
    const urls = []
    for (let width = 1; width <= count; width++) {
      urls.push(await storePicture(folder, await plainPicture(width, 1).png().toBuffer(), ''))
    }

    function age(days) {
      const time = new Date(Date.now() - days * DAY_MS)
      const uploads = join(folder, 'uploads')
      for (const name of readdirSync(uploads)) utimesSync(join(uploads, name), time, time)
    }

    async function clear() {
      await deleteUnusedPictures(db, { folder })
      return urls.filter(url => existsSync(join(folder, url)))
    }
    return { db, folder, urls, age, clear }
  }

  test('keeps what a product, a variant, a text, an order or the logo shows', async () => {
    const { db, folder, urls, age, clear } = await shopWithPictures(6)
    const [ofProduct, ofVariant, inText, ofOrder, logo] = urls
    addProduct(db, {
      images: [{ url: ofProduct, alt: '' }],
      variants: [{ imageUrl: ofVariant }],
      descriptionHtml: `<img src="https://shop.example${inText.replace('1600', '480')}">`,
    })
    const sold = addProduct(db, { images: [{ url: ofOrder, alt: '' }] })
    sellOne(db, sold.variantId)
    execute(db, 'delete from products where id = ?', sold.id)
    execute(db, 'update settings set logo_url = ?', logo)

    age(31)
    expect(await clear()).toEqual(urls.slice(0, 5))
    expect(readdirSync(join(folder, 'uploads'))).toHaveLength(5 * 4)
  })

  test('keeps a recent upload that no form has saved yet', async () => {
    const { urls, age, clear } = await shopWithPictures(1)
    age(29)
    expect(await clear()).toEqual(urls)
  })

  test('keeps an old picture that was in use until lately', async () => {
    const { db, urls, age, clear } = await shopWithPictures(1)
    execute(db, 'update settings set logo_url = ?', urls[0])
    age(400)
    await clear()

    execute(db, 'update settings set logo_url = null')
    expect(await clear()).toEqual(urls)
  })
})
