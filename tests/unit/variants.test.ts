import { expect, test } from 'vitest'
import { addOption, addValue, removeOption, removeValue } from '#shared/variants'

const shown = variants =>
  variants.map(({ id, options, stock }) => `${id ?? 'new'} ${options.join('/')} ${stock}`)

test('options generate variants, and those that exist keep their id and stock', () => {
  let variants = addOption([{ id: 1, options: [], sku: 'A', price: 500, stock: 9 }])
  variants = addValue(addValue(addValue(variants, 0, 'S'), 0, 'L'), 0, 'S')
  variants = addValue(addValue(addOption(variants), 1, 'Red'), 1, 'Blue')
  expect(shown(variants)).toEqual(['1 S/Red 9', 'new L/Red 0', 'new S/Blue 0', 'new L/Blue 0'])
  expect(variants[3]).toMatchObject({ price: 500, sku: null })
  expect(shown(removeOption(variants, 0))).toEqual(['1 Red 9', 'new Blue 0'])
  expect(shown(removeValue(removeValue(variants, 1, 'Blue'), 1, 'Red'))).toEqual([
    '1 S/ 9',
    'new L/ 0',
  ])
})
