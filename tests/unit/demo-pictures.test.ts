import sharp from 'sharp'
import { expect, test } from 'vitest'
import { demoProducts } from '../../db/demo/catalog'
import { drawPicture } from '../../db/demo/pictures'

test.each(demoProducts)(
  'every picture of $name decodes to a square',
  async ({ images, variants }) => {
    const urls = new Set([
      ...images.map(image => image.url),
      ...variants.flatMap(variant => variant.imageUrl ?? []),
    ])
    for (const url of urls) {
      const svg = drawPicture(url.match(/^\/demo\/(.+)\.svg$/)?.[1] ?? '') ?? ''
      expect(svg, url).toMatch(/^<svg /)
      expect(svg, url).not.toMatch(/NaN|undefined/)
      const { info } = await sharp(Buffer.from(svg))
        .resize(48)
        .raw()
        .toBuffer({ resolveWithObject: true })
      expect(info.height, url).toBe(48)
    }
  },
)

test.each(['', 'missing', 'constructor', '__proto__', 'everyday-mug-sage.svg'])(
  '"%s" draws nothing',
  name => {
    expect(drawPicture(name)).toBeUndefined()
  },
)
