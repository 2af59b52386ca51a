import { readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { LIMITS } from '#shared/limits'
import { PICTURE_WIDTHS } from '#shared/pictures'
import { found, invalid, ShopError } from '#platform/errors'
import { uploadsFolder } from '#platform/data-folder'
import { hashOf, newToken } from '#platform/tokens'

// Not SVG: it is a document that can refer to other files, not just pixels.
const FORMATS = ['jpeg', 'png', 'webp', 'gif', 'heif', 'tiff']

/** Stores a picture as WebP in every width, without its metadata, and returns its address. `name` is for messages. */
export async function storePicture(folder: string, bytes: Buffer, name: string) {
  const { default: sharp } = await import('sharp')
  const refuse = (): never => {
    throw invalid('not_a_picture', undefined, { name })
  }
  const { format, width, height } = await Promise.resolve()
    .then(() => sharp(bytes, { limitInputPixels: false }).metadata())
    .catch(refuse)
  if (!FORMATS.includes(format)) refuse()
  if (width * height > LIMITS.imagePixels)
    throw new ShopError('tooLarge', 'too_many_pixels', {
      name,
      megapixels: LIMITS.imagePixels / 1e6,
    })

  // Named by content, so that a file never changes and can be cached for good.
  const stem = hashOf(bytes).slice(0, 32)
  for (const size of PICTURE_WIDTHS) {
    const webp = await sharp(bytes)
      .autoOrient()
      .resize(size, 2 * size, { fit: 'inside', withoutEnlargement: true })
      .webp({ quality: 82 })
      .toBuffer()
      .catch(refuse)
    const draft = join(uploadsFolder(folder), `.${newToken()}`)
    await writeFile(draft, webp, { flush: true })
    await rename(draft, join(uploadsFolder(folder), `${stem}-${size}.webp`))
  }
  return `/uploads/${stem}-${PICTURE_WIDTHS.at(-1)}.webp`
}

export async function readPicture(folder: string, file: string) {
  return found(
    /^\w+-\d+\.webp$/.test(file)
      ? await readFile(join(uploadsFolder(folder), file)).catch(() => undefined)
      : undefined,
  )
}
