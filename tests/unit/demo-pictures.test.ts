import sharp from 'sharp'
import { expect, test } from 'vitest'
import { demoProducts } from '#db/demo/catalog'
import { drawPicture } from '#db/demo/pictures'

const PICTURE_URL = /^\/demo\/(.+)\.svg$/
const THUMBNAIL_WIDTH = 48

function pictureUrlsOf({ images, variants }) {
  const imageUrls = images.map(image => image.url)
  const variantUrls = variants.map(variant => variant.imageUrl).filter(Boolean)
  return new Set([...imageUrls, ...variantUrls])
}

async function thumbnailHeight(svg) {
  const thumbnail = sharp(Buffer.from(svg)).resize(THUMBNAIL_WIDTH)
  const { info } = await thumbnail.raw().toBuffer({ resolveWithObject: true })
  return info.height
}

test.each(demoProducts)('every picture of $name decodes to a square', async product => {
  for (const url of pictureUrlsOf(product)) {
    const name = PICTURE_URL.exec(url)?.[1]
    const svg = drawPicture(name)
    expect(svg, url).toMatch(/^<svg /)
    expect(svg, url).not.toMatch(/NaN|undefined/)

    const height = await thumbnailHeight(svg)
    expect(height, url).toBe(THUMBNAIL_WIDTH)
  }
})

test.each(['', 'missing', 'constructor', '__proto__', 'everyday-mug-sage.svg'])(
  '"%s" draws nothing',
  name => {
    expect(drawPicture(name)).toBeUndefined()
  },
)
