function wordsOf(text) {
  return text.trim().split(/\s+/)
}

const ADJECTIVES = wordsOf(`
  Quiet Bold Plain Tall Round Pale Deep Fine Broad Slim Warm Cool Early Late Wild Tidy Stout Soft
  Bright Still Northern Island Valley Winter Market
`)
const MATERIALS = wordsOf(`
  Ashwood Birch Bronze Clay Concrete Enamel Flax Granite Hemp Iron Jute Maple Paper Pewter
  Porcelain Reed Seagrass Terrazzo Velvet Willow
`)
const KINDS = wordsOf(`
  Bench Board Carafe Coaster Colander Doormat Frame Hamper Hook Jar Lantern Napkin Pitcher Platter
  Rug Shelf Teapot Towel Tray Vase
`)
const PROSE = wordsOf(`
  shaped by hand and fired twice so that it lasts through decades of meals guests moves spills
  repairs with an edge worn smooth beside the window every morning
`)

const HEADER =
  'Handle,Title,Body (HTML),Type,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price'
const SIZES = ['Small', 'Medium', 'Large']
const DESCRIPTION_WORDS = 50
const LOWEST_PRICE = 5
const PRICE_RANGE = 200

// More than any run can sell.
const STOCK = 5_000_000

/** The same numbers every time, from the linear congruential generator of the C standard. */
function seededRandom(seed) {
  let state = seed

  function below(limit) {
    state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0
    // The lowest bits repeat soon.
    return (state >>> 8) % limit
  }

  return { below, pick: words => words[below(words.length)] }
}

function productLines(number, random) {
  const kind = random.pick(KINDS)
  const price = LOWEST_PRICE + random.below(PRICE_RANGE)
  const title = `${random.pick(ADJECTIVES)} ${random.pick(MATERIALS)} ${kind} ${number}`
  const words = Array.from({ length: DESCRIPTION_WORDS }, () => random.pick(PROSE))
  const firstRowCells = [title, `<p>${words.join(' ')}</p>`, kind, 'Size']

  const sizes = SIZES.slice(0, 1 + (number % SIZES.length))
  return sizes.map((size, index) => {
    const productCells = index === 0 ? firstRowCells : firstRowCells.map(() => '')
    const variantCells = [size, `${number}-${index}`, STOCK, `${price + index}.50`]
    return [`item-${number}`, ...productCells, ...variantCells].join(',')
  })
}

/** A Shopify CSV of made-up products with one to three variants each, the same every time. */
export function catalogCsv(count) {
  const random = seededRandom(7)
  const lines = [HEADER]
  for (let number = 0; number < count; number++) lines.push(...productLines(number, random))
  return lines.join('\n')
}
