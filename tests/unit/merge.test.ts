import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mergeEdits } from '#shared/merge'

const SMALL = { id: 1, price: 1000, stock: 10 }
const LARGE = { id: 2, price: 1500, stock: 4 }
const base = { name: 'Jug', text: '', tags: ['clay'], variants: [SMALL, LARGE], version: 1 }

function merge(myChanges, theirChanges) {
  const mine = { ...base, ...myChanges }
  const theirs = { ...base, ...theirChanges, version: 2 }
  return mergeEdits({ base, mine, theirs })
}

test("a new name keeps a colleague's price, text and new variant", () => {
  const variants = [{ ...SMALL, price: 1200 }, LARGE, { id: 3, price: 900, stock: 1 }]

  expect(merge({ name: 'Pot' }, { text: 'Glazed', variants })).toEqual({
    values: { name: 'Pot', text: 'Glazed', tags: ['clay'], variants, version: 2 },
    conflicts: [],
  })
})

test('where both have changed a field, mine stays and the field is named', () => {
  const mine = { variants: [SMALL, { ...LARGE, price: 1600 }] }
  const theirs = { variants: [{ ...LARGE, price: 1700 }, SMALL] }

  expect(merge(mine, theirs)).toMatchObject({ values: mine, conflicts: ['variants.1.price'] })
})

test('the same change by both is no conflict', () => {
  expect(merge({ name: 'Pot' }, { name: 'Pot' }).conflicts).toEqual([])
})

test('a list gets what either has added, and loses what either has removed', () => {
  const { values } = merge({ tags: ['clay', 'blue'] }, { tags: ['sale', 'new'] })
  expect(values.tags).toEqual(['blue', 'sale', 'new'])
})

test('a variant that one has changed and the other has removed is a conflict', () => {
  const merged = merge({ variants: [SMALL, { ...LARGE, price: 1 }] }, { variants: [SMALL] })
  expect(merged).toMatchObject({ values: { variants: [SMALL] }, conflicts: ['variants'] })
})

test('five units more do not bring back the two that were sold meanwhile', () => {
  const mine = { variants: [{ ...SMALL, stock: 15 }, LARGE] }
  const theirs = { variants: [{ ...SMALL, stock: 8 }, LARGE] }

  expect(merge(mine, theirs).values.variants[0].stock).toBe(13)
})

test('rows without ids are merged in their places', () => {
  const menu = (label, link) => ({
    links: [
      { label, link },
      { label: 'Cart', link: '/cart' },
    ],
  })
  const versions = { base: menu('A', '/a'), mine: menu('B', '/a'), theirs: menu('A', '/b') }

  expect(mergeEdits(versions)).toEqual({ values: menu('B', '/b'), conflicts: [] })
})

test('when only one has changed anything, the result is their version', () => {
  const record = fc.record({ name: fc.string(), list: fc.array(fc.jsonValue({ maxDepth: 2 })) })
  const property = fc.property(record, record, (before, after) => {
    const expected = JSON.stringify({ values: after, conflicts: [] })
    const byMe = mergeEdits({ base: before, mine: after, theirs: before })
    const byThem = mergeEdits({ base: before, mine: before, theirs: after })

    expect(JSON.stringify(byMe)).toBe(expected)
    expect(JSON.stringify(byThem)).toBe(expected)
  })
  fc.assert(property, { seed: 1 })
})
