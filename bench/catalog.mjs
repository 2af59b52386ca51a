const LOOKS =
  'Quiet Bold Plain Tall Round Pale Deep Fine Broad Slim Warm Cool Early Late Wild Tidy Stout Soft Bright Still Northern Island Valley Winter Market'.split(
    ' ',
  )
const STUFF =
  'Ashwood Birch Bronze Clay Concrete Enamel Flax Granite Hemp Iron Jute Maple Paper Pewter Porcelain Reed Seagrass Terrazzo Velvet Willow'.split(
    ' ',
  )
const KINDS =
  'Bench Board Carafe Coaster Colander Doormat Frame Hamper Hook Jar Lantern Napkin Pitcher Platter Rug Shelf Teapot Towel Tray Vase'.split(
    ' ',
  )
const PROSE =
  'shaped by hand and fired twice so that it lasts through decades of meals guests moves spills repairs with an edge worn smooth beside the window every morning'.split(
    ' ',
  )

/** A Shopify CSV of made-up products with one to three variants each, the same every time. */
export function catalogCsv(count) {
  let seed = 7
  const roll = sides => (
    (seed = (Math.imul(seed, 1_103_515_245) + 12_345) >>> 0),
    (seed >>> 8) % sides
  )
  const any = words => words[roll(words.length)]
  const lines = [
    'Handle,Title,Body (HTML),Type,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price',
  ]
  for (let number = 0; number < count; number++) {
    const [kind, price] = [any(KINDS), 5 + roll(200)]
    const about = [
      `${any(LOOKS)} ${any(STUFF)} ${kind} ${number}`,
      `<p>${Array.from({ length: 50 }, () => any(PROSE)).join(' ')}</p>`,
      kind,
      'Size',
    ]
    for (let size = 0; size <= number % 3; size++) {
      lines.push(
        [
          `item-${number}`,
          ...(size ? ['', '', '', ''] : about),
          'SML'[size],
          `${number}-${size}`,
          5_000_000,
          `${price + size}.50`,
        ].join(),
      )
    }
  }
  return lines.join('\n')
}
