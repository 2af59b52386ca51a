import type { Picture, ProductOption } from '#shared/catalog/products'
import type { DemoProduct, DemoVariant, ProductSpec } from './types'

interface Size {
  /** Absent for a product that comes in one size. */
  name?: string
  extraDollars: number
}

/** A variant's place among the products, their colours and their sizes. */
interface VariantIndexes {
  product: number
  colour: number
  size: number
}

const NOT_IN_A_SLUG = /[^a-z0-9]+/g
const CENTS_PER_DOLLAR = 100
const FIRST_SKU_NUMBER = 101

/** The view is a colour's name, or "detail" for the close-up. */
function pictureName(spec: ProductSpec, view: string): string {
  return `${spec.name} ${view}`.toLowerCase().replace(NOT_IN_A_SLUG, '-')
}

function pictureUrl(spec: ProductSpec, view: string): string {
  return `/demo/${pictureName(spec, view)}.svg`
}

function hasColourOption(spec: ProductSpec): boolean {
  return spec.colours.length > 1
}

function descriptionOf(spec: ProductSpec): string {
  const facts = Object.entries({ Material: spec.material, Size: spec.size, Care: spec.care })
  const items = facts.map(([label, fact]) => `<li><strong>${label}:</strong> ${fact}</li>`)
  return `<p>${spec.intro}</p><ul>${items.join('')}</ul>`
}

function optionsOf(spec: ProductSpec): ProductOption[] {
  const options: ProductOption[] = []
  if (hasColourOption(spec)) {
    options.push({ name: spec.colourLabel ?? 'Colour', values: spec.colours })
  }
  if (spec.sizes) options.push({ name: 'Size', values: Object.keys(spec.sizes) })
  return options
}

function imagesOf(spec: ProductSpec): Picture[] {
  const inEachColour = spec.colours.map(colour => ({
    url: pictureUrl(spec, colour),
    alt: hasColourOption(spec) ? `${spec.name} in ${colour}` : spec.name,
  }))
  const closeUp = { url: pictureUrl(spec, 'detail'), alt: `Close-up of the ${spec.name}` }
  return [...inEachColour, closeUp]
}

function sizesOf(spec: ProductSpec): Size[] {
  if (!spec.sizes) return [{ extraDollars: 0 }]
  return Object.entries(spec.sizes).map(([name, extraDollars]) => ({ name, extraDollars }))
}

/** A count from 18 to 60 that looks random, and is the same in every demo shop. */
function madeUpStock({ product, colour, size }: VariantIndexes): number {
  return 18 + ((product * 7 + colour * 11 + size * 5) % 43)
}

function variantOf(
  spec: ProductSpec,
  colour: string,
  size: Size,
  indexes: VariantIndexes,
): DemoVariant {
  const options: string[] = []
  if (hasColourOption(spec)) options.push(colour)
  if (size.name) options.push(size.name)

  const dollars = spec.dollars + size.extraDollars
  return {
    options,
    sku: `PC-${FIRST_SKU_NUMBER + indexes.product}-${indexes.colour + 1}${indexes.size + 1}`,
    price: dollars * CENTS_PER_DOLLAR,
    compareAt: spec.saving ? (dollars + spec.saving) * CENTS_PER_DOLLAR : null,
    stock: spec.stock?.[options.join(' / ')] ?? madeUpStock(indexes),
    imageUrl: hasColourOption(spec) ? pictureUrl(spec, colour) : null,
  }
}

function variantsOf(spec: ProductSpec, productIndex: number): DemoVariant[] {
  const variants: DemoVariant[] = []
  for (const [colourIndex, colour] of spec.colours.entries()) {
    for (const [sizeIndex, size] of sizesOf(spec).entries()) {
      const indexes = { product: productIndex, colour: colourIndex, size: sizeIndex }
      variants.push(variantOf(spec, colour, size, indexes))
    }
  }
  return variants
}

/** A whole product from its short spec, with a variant for each colour and size. */
export function expandProduct(spec: ProductSpec, index: number): DemoProduct {
  return {
    name: spec.name,
    descriptionHtml: descriptionOf(spec),
    vendor: spec.vendor,
    tags: spec.tags,
    category: spec.category,
    featured: spec.featured ?? false,
    options: optionsOf(spec),
    images: imagesOf(spec),
    variants: variantsOf(spec, index),
  }
}
