import { readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { uploadsFolder } from '#platform/data-folder'
import { invalid, notFound, ShopError } from '#platform/errors'
import { newToken, shortHashOf } from '#platform/tokens'
import { LIMITS } from '#shared/limits'
import { PICTURE_WIDTHS } from '#shared/pictures'

// Not SVG: it is a document that can refer to other files, not just pixels.
const ACCEPTED_FORMATS = ['jpeg', 'png', 'webp', 'gif', 'heif', 'tiff']

const STORED_FILE_NAME = /^\w+-\d+\.webp$/
const MAX_HEIGHT_PER_WIDTH = 2
const WEBP_QUALITY = 82
const MEGAPIXEL = 1_000_000

function notAPicture(name: string) {
  return invalid('not_a_picture', undefined, { name })
}

/** sharp is large, so it is loaded when the first picture arrives. */
async function loadSharp() {
  const { default: sharp } = await import('sharp')
  return sharp
}

async function readMetadata(bytes: Buffer, name: string) {
  const sharp = await loadSharp()
  try {
    // sharp's own limit is off, so that a huge picture is refused with the shop's.
    return await sharp(bytes, { limitInputPixels: false }).metadata()
  } catch {
    throw notAPicture(name)
  }
}

async function assertAcceptable(bytes: Buffer, name: string) {
  const { format, width, height } = await readMetadata(bytes, name)
  if (!ACCEPTED_FORMATS.includes(format)) throw notAPicture(name)

  if (width * height > LIMITS.imagePixels) {
    const megapixels = LIMITS.imagePixels / MEGAPIXEL
    throw new ShopError('tooLarge', 'too_many_pixels', { name, megapixels })
  }
}

async function resizeToWebp(bytes: Buffer, width: number, name: string) {
  const sharp = await loadSharp()
  try {
    return await sharp(bytes)
      .autoOrient()
      .resize(width, MAX_HEIGHT_PER_WIDTH * width, { fit: 'inside', withoutEnlargement: true })
      .webp({ quality: WEBP_QUALITY })
      .toBuffer()
  } catch {
    throw notAPicture(name)
  }
}

/** The file gets its name only once it is whole. */
async function writeAtomically(folder: string, fileName: string, content: Buffer) {
  const temporaryFile = join(folder, `.${newToken()}`)
  await writeFile(temporaryFile, content, { flush: true })
  await rename(temporaryFile, join(folder, fileName))
}

/**
 * Stores a picture as WebP in every width, without its metadata, and returns its URL. `name` is for
 * error messages.
 */
export async function storePicture(
  dataFolder: string,
  bytes: Buffer,
  name: string,
): Promise<string> {
  await assertAcceptable(bytes, name)

  // Named by content, so that a file never changes and can be cached for good.
  const hash = shortHashOf(bytes)
  for (const width of PICTURE_WIDTHS) {
    const webp = await resizeToWebp(bytes, width, name)
    await writeAtomically(uploadsFolder(dataFolder), `${hash}-${width}.webp`, webp)
  }

  const largestWidth = PICTURE_WIDTHS.at(-1)
  return `/uploads/${hash}-${largestWidth}.webp`
}

export async function readPicture(dataFolder: string, fileName: string): Promise<Buffer> {
  if (!STORED_FILE_NAME.test(fileName)) throw notFound()

  try {
    return await readFile(join(uploadsFolder(dataFolder), fileName))
  } catch {
    throw notFound()
  }
}
