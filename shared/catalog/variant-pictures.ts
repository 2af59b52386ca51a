import type { Picture, ProductOption } from './products'

interface PicturedVariant {
  options: string[]
  imageUrl: string | null
}

interface PicturedProduct {
  images: Picture[]
  options: ProductOption[]
  variants: PicturedVariant[]
  swatches: (string | null)[][]
}

function urlsOf(variants: PicturedVariant[]): Set<string> {
  return new Set(variants.flatMap(variant => variant.imageUrl ?? []))
}

/**
 * The pictures to show while a variant is chosen: its own, those of its colour, and those of no
 * colour. A picture has the colour that staff gave it, or else that of the variants that use it.
 */
export function picturesFor(product: PicturedProduct, chosen: PicturedVariant): Picture[] {
  const colorIndex = product.swatches.findIndex(swatches => swatches.some(Boolean))
  const isSameColor = (variant: PicturedVariant) =>
    variant.options[colorIndex] === chosen.options[colorIndex]

  const ownUrls = urlsOf(colorIndex === -1 ? [] : product.variants.filter(isSameColor))
  const otherUrls = urlsOf(product.variants.filter(variant => !isSameColor(variant)))
  const knownValues = new Set(product.options.flatMap(option => option.values))

  function ownerOf({ url, value }: Picture): 'chosen' | 'other' | 'none' {
    if (url === chosen.imageUrl) return 'chosen'
    if (value === '') return 'none'
    if (value && knownValues.has(value)) return chosen.options.includes(value) ? 'chosen' : 'other'
    if (ownUrls.has(url)) return 'chosen'
    return otherUrls.has(url) ? 'other' : 'none'
  }

  const hasOthers = product.images.some(image => ownerOf(image) === 'other')
  const own = product.images.filter(image => ownerOf(image) === 'chosen')
  const common = product.images.filter(image => ownerOf(image) === 'none')

  // A colour without any picture is better shown by another than by none.
  const narrowed = [...own, ...common]
  return hasOthers && narrowed.length > 0 ? narrowed : product.images
}
