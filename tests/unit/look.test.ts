import { colord } from 'colord'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { colorsNamedBy } from '#domain/swatches/color-names'
import { optionsOf } from '#shared/catalog/products'
import { withValueInPlace } from '#shared/catalog/value-order'
import { sortVariants } from '#shared/catalog/variant-options'
import { picturesFor } from '#shared/catalog/variant-pictures'
import { filledPalette, palettesOf } from '#shared/look/palette'
import { PRESETS, STANDARD_LOOK } from '#shared/look/presets'

const TEXTS = [
  'text',
  'text-highlighted',
  'text-toned',
  'text-muted',
  'text-dimmed',
  'primary',
  'success',
  'warning',
  'error',
]
const BACKGROUNDS = ['bg', 'bg-muted', 'bg-elevated', 'bg-accented']
const PAIRS = [
  ...TEXTS.flatMap(text => BACKGROUNDS.map(background => [text, background])),
  ['text-inverted', 'primary'],
  ['button-text', 'button'],
  ['text-inverted', 'bg-inverted'],
]

const channel = fc.nat(255)
const anyColor = fc.record({ r: channel, g: channel, b: channel }).map(rgb => colord(rgb).toHex())

function unreadablePairsOf(palette) {
  return PAIRS.filter(
    ([text, background]) => colord(palette[text]).contrast(palette[background]) < 4.5,
  )
}

test('whatever colours the owner chooses, every text can be read', () => {
  const isReadable = fc.property(anyColor, anyColor, anyColor, (pageColor, textColor, accent) => {
    const { light, dark } = palettesOf({ ...STANDARD_LOOK, pageColor, textColor }, accent)
    expect([light, dark, filledPalette(accent)].flatMap(unreadablePairsOf)).toEqual([])
  })
  const examples = [
    ['#777777', '#777777', '#777777'],
    ['#ff0000', '#ff0000', '#ff0000'],
  ]
  fc.assert(isReadable, { seed: 1, numRuns: 150, examples })
})

test('colours that can be read are kept exactly', () => {
  const { look, accent } = PRESETS.tea
  expect(palettesOf(look, accent).light).toMatchObject({
    bg: look.pageColor,
    'text-highlighted': look.textColor,
    primary: accent,
  })
})

test('a yellow accent stays yellow on buttons', () => {
  const { light } = palettesOf(STANDARD_LOOK, '#ffd400')
  expect(light).toMatchObject({ button: '#ffd400', 'button-text': '#000000' })
})

describe('a colour’s name', () => {
  test.each([
    ['NAVY', 'navy'],
    ['Navy Blue', 'navy'],
    ['Bleu marine', 'navy'],
    ['Heather-Grey', 'grey'],
    ['Grün', 'green'],
    ['红色', 'red'],
  ])('%s is %s', (name, plainName) => {
    expect(colorsNamedBy(name)).toHaveLength(1)
    expect(colorsNamedBy(name)).toEqual(colorsNamedBy(plainName))
  })

  test('can be two colours, and is never guessed', () => {
    expect(colorsNamedBy('Black/White')).toEqual([
      ...colorsNamedBy('black'),
      ...colorsNamedBy('white'),
    ])
    expect(['Harvest', 'Black/Harvest', 'constructor'].flatMap(colorsNamedBy)).toEqual([])
  })
})

test.each([
  { values: ['S', 'M', 'L'], added: 'XS', result: 'XS S M L' },
  { values: ['38', '42'], added: '40', result: '38 40 42' },
  { values: ['L', 'S'], added: 'M', result: 'L S M' },
  { values: ['Blue', 'Red'], added: 'Green', result: 'Blue Red Green' },
])('adding $added to $values gives $result', ({ values, added, result }) => {
  expect(withValueInPlace(values, added).join(' ')).toBe(result)
})

test('values keep their order even if the first colour lacks a size', () => {
  const variants = ['Blue M', 'Red M', 'Blue S'].map(title => ({ options: title.split(' ') }))
  const options = optionsOf(['Colour', 'Size'], variants, [
    ['Red', 'Blue'],
    ['XS', 'S', 'M'],
  ])

  expect(options[1].values).toEqual(['S', 'M'])
  expect(sortVariants(variants, options).map(variant => variant.options.join(' '))).toEqual([
    'Red M',
    'Blue S',
    'Blue M',
  ])
})

describe('the pictures of a variant', () => {
  const variants = [
    { options: ['S', 'Red'], imageUrl: 'red' },
    { options: ['M', 'Red'], imageUrl: null },
    { options: ['S', 'Blue'], imageUrl: 'blue' },
  ]
  const product = {
    variants,
    options: optionsOf(['Size', 'Colour'], variants),
    swatches: [
      [null, null],
      ['#f00', '#00f'],
    ],
    images: [
      { url: 'label' },
      { url: 'red' },
      { url: 'blue' },
      { url: 'blue back', value: 'Blue' },
      { url: 'old', value: 'Gone' },
    ],
  }
  const urlsFor = (shown, variant) => picturesFor(shown, variant).map(picture => picture.url)

  test('are those of its colour, and then those of none', () => {
    expect(urlsFor(product, variants[1])).toEqual(['red', 'label', 'old'])
    expect(urlsFor(product, variants[2])).toEqual(['blue', 'blue back', 'label', 'old'])
  })

  test('include one that staff have said is for all', () => {
    const images = product.images.with(2, { url: 'blue', value: '' })
    expect(urlsFor({ ...product, images }, variants[0])).toContain('blue')
  })

  test('are all of them if no option is a colour', () => {
    const plain = { ...product, swatches: [], images: product.images.slice(0, 3) }
    expect(urlsFor(plain, variants[2])).toEqual(['label', 'red', 'blue'])
  })
})
