import fc from 'fast-check'
import { expect, test } from 'vitest'
import { write } from '#db/client'
import { listFilters } from '#domain/catalog/browsing/filter-panel'
import { moveStock } from '#domain/catalog/stock'
import { catalogQuery } from '#shared/schemas/catalog'
import { compareValues } from '#shared/catalog/value-order'
import { browse, names } from '../support/catalog'
import { addProduct, changeProduct, freshDb } from '../support/db'

function addShirt(db, name, variants, values = {}) {
  return addProduct(db, { name, optionNames: ['Colour', 'Size'], variants, ...values })
}

async function countsOf(db, query = {}) {
  const filters = await listFilters(db, catalogQuery.parse(query))
  const entries = filters.flatMap(filter => filter.values).map(({ text, count }) => [text, count])
  return Object.fromEntries(entries)
}

function shirtShop() {
  const db = freshDb()
  const crossed = [
    { options: ['Red', 'S'], price: 2000 },
    { options: ['Blue', 'M'], price: 8000, imageUrl: '/demo/blue.svg' },
  ]
  addShirt(db, 'Crossed', crossed, { vendor: 'Acme', tags: ['Cotton', 'cotton'] })
  addShirt(db, 'Straight', [{ options: ['red', 'M'], price: 5000, stock: 0 }], { vendor: 'Bolt' })
  return db
}

test.each([
  [{ option: ['Colour:Red', 'Size:M'] }, ['Straight']],
  [{ option: ['colour:RED', 'Colour:Blue'] }, ['Crossed', 'Straight']],
  [{ option: 'Size:M', inStock: '1' }, ['Crossed']],
  [{ option: 'Size:S', minPrice: 7000 }, []],
  [{ minPrice: 7000, maxPrice: 9000 }, ['Crossed']],
  [{ minPrice: 3000, maxPrice: 4000 }, []],
  [{ vendor: ['Acme', 'Bolt'], tag: 'COTTON' }, ['Crossed']],
  [{ option: 'Size:XXL' }, []],
  [{ q: 'straigt', option: 'Size:M' }, ['Straight']],
  [{ option: '', vendor: '' }, ['Crossed', 'Straight']],
])('%j finds %j', async (query, expected) => {
  expect(await names(shirtShop(), { ...query, sort: 'name' })).toEqual(expected)
})

test('a filtered card is that of the variant that matches, and sorts by its price', async () => {
  const { items } = await browse(shirtShop(), { option: 'Size:M', sort: 'price' })

  expect(items).toMatchObject([
    { name: 'Straight', price: 5000, available: false },
    { name: 'Crossed', price: 8000, priceVaries: false, imageUrl: '/demo/blue.svg', variantId: 2 },
  ])
})

test('a product is listed at the lowest price that can be paid, as stock comes and goes', async () => {
  const db = freshDb()
  const { variants } = addShirt(db, 'Shirt', [
    { options: ['Red', 'S'], price: 1500, stock: 1 },
    { options: ['Red', 'M'], price: 6000, stock: 1 },
  ])
  async function listedAfter(index, change) {
    moveStock(db, [{ variantId: variants[index].id, change }], { reason: 'sale' })
    const { items } = await browse(db)
    const cheap = await browse(db, { maxPrice: 2000 })
    return { price: items[0].price, isUnder20: cheap.total === 1 }
  }

  expect(await listedAfter(0, -1)).toEqual({ price: 6000, isUnder20: false })
  expect(await listedAfter(1, -1)).toEqual({ price: 1500, isUnder20: true })
  expect(await listedAfter(1, 1)).toEqual({ price: 6000, isUnder20: false })
})

test('a chosen value that finds nothing stays in its filter', async () => {
  expect(await countsOf(shirtShop(), { option: 'Fit:Slim' })).toEqual({ 'Fit:Slim': 0 })
})

test('counts follow an edit, and leave out drafts', async () => {
  const db = shirtShop()
  expect(await countsOf(db)).toMatchObject({ 'Colour:Red': 2, Cotton: 1 })

  changeProduct(db, 1, { status: 'draft' })
  expect(await countsOf(db)).not.toHaveProperty('Cotton')
})

test('lists and counts agree with a plain reading of the filters, over several steps', async () => {
  const db = freshDb()
  const colour = fc.constantFrom('Red', 'Blue', 'Green')
  const size = fc.constantFrom('S', 'M', 'L')
  const tag = fc.constantFrom('new', 'wool', 'gift')
  const variant = fc.record({ options: fc.tuple(colour, size), stock: fc.nat(1) })
  const product = fc.record({
    tags: fc.uniqueArray(tag),
    variants: fc.uniqueArray(variant, { minLength: 1, selector: one => one.options.join() }),
  })
  const shirts = fc.sample(product, { seed: 16, numRuns: 450 })
  write(db, () => {
    for (const { variants, tags } of shirts) addShirt(db, 'Shirt', variants, { tags })
  })

  const isIn = (wanted, ...values) =>
    wanted.length === 0 || values.some(value => wanted.includes(value))
  function countPlainly({ colours, sizes, tags, inStock }) {
    const fits = ({ options, stock }) =>
      isIn(colours, options[0]) && isIn(sizes, options[1]) && (!inStock || stock > 0)
    return shirts.filter(shirt => isIn(tags, ...shirt.tags) && shirt.variants.some(fits)).length
  }

  const some = values => fc.uniqueArray(values, { maxLength: 2 })
  const choice = fc.record({
    colours: some(colour),
    sizes: some(size),
    tags: some(tag),
    inStock: fc.boolean(),
  })
  await fc.assert(
    fc.asyncProperty(choice, async chosen => {
      const option = [
        ...chosen.colours.map(one => `Colour:${one}`),
        ...chosen.sizes.map(one => `Size:${one}`),
      ]
      const query = { option, tag: chosen.tags, inStock: String(chosen.inStock) }

      expect((await browse(db, query)).total).toBe(countPlainly(chosen))
      expect(await countsOf(db, query)).toMatchObject({
        'Colour:Red': countPlainly({ ...chosen, colours: ['Red'] }),
        'Size:L': countPlainly({ ...chosen, sizes: ['L'] }),
        wool: countPlainly({ ...chosen, tags: ['wool'] }),
      })
    }),
    { seed: 16, numRuns: 30 },
  )
})

test('a filter’s values come as sizes, then numbers, then words', () => {
  const inOrder = [
    'XS',
    'Small',
    'M',
    'XL',
    '0.25 l',
    '0,5 l',
    '2 l',
    '10 l',
    'Écru',
    'green',
    'Red',
  ]
  expect(inOrder.toReversed().sort(compareValues)).toEqual(inOrder)
})
