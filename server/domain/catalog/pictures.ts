import { LRUCache } from 'lru-cache'
import pLimit from 'p-limit'
import type { Sharp } from 'sharp'
import { shortHashOf } from '#platform/tokens'
import { readUpload, storeUpload } from '#platform/uploads'
import { PICTURE_WIDTHS } from '#shared/catalog/pictures'
import { assertAcceptable, assertNotHeic, notAPicture } from './picture-check'

const LARGEST_WIDTH = Math.max(...PICTURE_WIDTHS)
const MAX_HEIGHT_PER_WIDTH = 2
const WEBP_QUALITY = 82
const TIMEOUT_SECONDS = 60

const READING = {
  // A warning is no reason to refuse: some Samsung phones write a header that causes one.
  failOn: 'error',
  // A huge picture is refused with the shop's own limit, which the error can name.
  limitInputPixels: false,
} as const

/** sharp works in the threads that also read files and hash passwords, so it gets only one. */
const oneAtATime = pLimit(1)

/** A thousand invoices have one logo. */
const recentPngs = new LRUCache<string, Buffer>({ max: 20 })

/** sharp is large, so it is loaded when the first picture arrives. */
async function loadSharp() {
  const { default: sharp } = await import('sharp')
  // No picture is read twice, so a cache would only hold on to its memory.
  sharp.cache(false)
  return sharp
}

function shrinkTo(picture: Sharp, width: number) {
  const height = MAX_HEIGHT_PER_WIDTH * width
  return picture.resize(width, height, { fit: 'inside', withoutEnlargement: true })
}

/** Reads the original once, and gives a small picture from which to make every size. */
async function readOriginal(bytes: Buffer, name: string): Promise<Sharp> {
  const sharp = await loadSharp()
  function refuse(): never {
    assertNotHeic(bytes, name)
    throw notAPicture(name)
  }

  if (bytes.length === 0) refuse()
  const metadata = await sharp(bytes, READING).metadata().catch(refuse)
  assertNotHeic(bytes, name, metadata)
  assertAcceptable(metadata, name)

  const upright = sharp(bytes, READING).timeout({ seconds: TIMEOUT_SECONDS }).autoOrient()
  const shrunk = shrinkTo(upright, LARGEST_WIDTH).toColourspace('srgb').raw()
  const { data, info } = await shrunk.toBuffer({ resolveWithObject: true }).catch(refuse)
  return sharp(data, { raw: { width: info.width, height: info.height, channels: info.channels } })
}

async function storeEveryWidth(dataFolder: string, bytes: Buffer, name: string) {
  const picture = await readOriginal(bytes, name)

  // Named by content, so that a file never changes and can be cached for good.
  const hash = shortHashOf(bytes)
  for (const width of PICTURE_WIDTHS) {
    const webp = await shrinkTo(picture.clone(), width).webp({ quality: WEBP_QUALITY }).toBuffer()
    await storeUpload(dataFolder, `${hash}-${width}.webp`, webp)
  }
  return `/uploads/${hash}-${LARGEST_WIDTH}.webp`
}

/**
 * Stores a picture as WebP in every width, without its metadata, and returns its URL. `name` is for
 * error messages.
 */
export function storePicture(dataFolder: string, bytes: Buffer, name: string): Promise<string> {
  return oneAtATime(() => storeEveryWidth(dataFolder, bytes, name))
}

interface Backdrop {
  background: string
  /** In pixels, on every side. */
  margin: number
}

async function convertToPng(webp: Buffer, { background, margin }: Backdrop) {
  const sharp = await loadSharp()
  const sides = { top: margin, right: margin, bottom: margin, left: margin }
  return sharp(webp)
    .flatten({ background })
    .extend({ ...sides, background })
    .png()
    .toBuffer()
}

/** Mail programs and PDFs cannot show WebP. What is transparent gets the background. */
export async function readPictureAsPng(
  dataFolder: string,
  fileName: string,
  backdrop: Backdrop = { background: '#ffffff', margin: 0 },
): Promise<Buffer> {
  const key = JSON.stringify([dataFolder, fileName, backdrop])
  const known = recentPngs.get(key)
  if (known) return known

  const webp = await readUpload(dataFolder, fileName)
  const png = await oneAtATime(() => convertToPng(webp, backdrop))
  recentPngs.set(key, png)
  return png
}
