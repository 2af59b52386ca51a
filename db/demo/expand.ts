import type { DemoProduct, ProductSpec } from './types'

const slug = (text: string) => text.toLowerCase().replace(/[^a-z0-9]+/g, '-')

/** The view is a colour's name, or "detail" for the close-up. */
export const pictureName = (spec: ProductSpec, view: string) => slug(`${spec.name} ${view}`)

export function expand(spec: ProductSpec, position: number): DemoProduct {
  const url = (view: string) => `/demo/${pictureName(spec, view)}.svg`
  const hasColours = spec.colours.length > 1
  const sizes = spec.sizes ? Object.entries(spec.sizes) : [undefined]
  const facts = Object.entries({ Material: spec.material, Size: spec.size, Care: spec.care })

  return {
    name: spec.name,
    descriptionHtml: `<p>${spec.intro}</p><ul>${facts.map(([label, fact]) => `<li><strong>${label}:</strong> ${fact}</li>`).join('')}</ul>`,
    vendor: spec.vendor,
    tags: spec.tags,
    category: spec.category,
    featured: spec.featured ?? false,
    options: [
      ...(hasColours ? [{ name: spec.colourLabel ?? 'Colour', values: spec.colours }] : []),
      ...(spec.sizes ? [{ name: 'Size', values: Object.keys(spec.sizes) }] : []),
    ],
    images: [
      ...spec.colours.map(colour => ({
        url: url(colour),
        alt: hasColours ? `${spec.name} in ${colour}` : spec.name,
      })),
      { url: url('detail'), alt: `Close-up of the ${spec.name}` },
    ],
    variants: spec.colours.flatMap((colour, colourIndex) =>
      sizes.map((size, sizeIndex) => {
        const options = [...(hasColours ? [colour] : []), ...(size ? [size[0]] : [])]
        const dollars = spec.dollars + (size?.[1] ?? 0)
        return {
          options,
          sku: `PC-${101 + position}-${colourIndex + 1}${sizeIndex + 1}`,
          price: dollars * 100,
          compareAt: spec.saving ? (dollars + spec.saving) * 100 : null,
          stock:
            spec.stock?.[options.join(' / ')] ??
            18 + ((position * 7 + colourIndex * 11 + sizeIndex * 5) % 43),
          imageUrl: hasColours ? url(colour) : null,
        }
      }),
    ),
  }
}
