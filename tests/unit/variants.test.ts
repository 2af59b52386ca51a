import { expect, test } from 'vitest'
import { addOption, addValue, removeOption, removeValue } from '#shared/catalog/variant-options'

const SIZE = 0
const COLOUR = 1

function summaries(variants) {
  return variants.map(({ id, options, stock }) => `${id ?? 'new'} ${options.join('/')} ${stock}`)
}

/** One stored variant, given two sizes (one of them typed twice) and two colours. */
function twoSizesInTwoColours() {
  let variants = [{ id: 1, options: [], sku: 'A', price: 500, stock: 9 }]

  variants = addOption(variants)
  for (const size of ['S', 'L', 'S']) variants = addValue(variants, SIZE, size)

  variants = addOption(variants)
  for (const colour of ['Red', 'Blue']) variants = addValue(variants, COLOUR, colour)

  return variants
}

test('options generate variants, and those that exist keep their id and stock', () => {
  const variants = twoSizesInTwoColours()

  expect(summaries(variants)).toEqual(['1 S/Red 9', 'new L/Red 0', 'new S/Blue 0', 'new L/Blue 0'])
  expect(variants[3]).toMatchObject({ price: 500, sku: null })
})

test('removing an option keeps one variant for each value of the others', () => {
  const variants = removeOption(twoSizesInTwoColours(), SIZE)
  expect(summaries(variants)).toEqual(['1 Red 9', 'new Blue 0'])
})

test("removing an option's last value keeps the variants", () => {
  const onlyRed = removeValue(twoSizesInTwoColours(), COLOUR, 'Blue')
  const noColour = removeValue(onlyRed, COLOUR, 'Red')
  expect(summaries(noColour)).toEqual(['1 S/ 9', 'new L/ 0'])
})
