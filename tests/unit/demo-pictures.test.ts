import sharp from 'sharp'
import { expect, test } from 'vitest'
import { demoProducts } from '#db/demo/catalog'

function pictureUrlsOf({ images, variants }) {
  const imageUrls = images.map(image => image.url)
  const variantUrls = variants.map(variant => variant.imageUrl).filter(Boolean)
  return new Set([...imageUrls, ...variantUrls])
}

test.each(demoProducts)('every picture of $name is a file that holds a square', async product => {
  for (const url of pictureUrlsOf(product)) {
    const { format, width, height } = await sharp(`public${url}`).metadata()
    expect({ format, height }, url).toEqual({ format: 'svg', height: width })
  }
})
