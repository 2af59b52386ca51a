import { combinations, type ProductOption } from '#shared/catalog/products'
import { LIMITS } from '#shared/limits'
import { fold } from '#shared/texts/text'
import { parseList, unescapeSeparators } from '../cells/lists'
import { skipIfInvalid, type CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { readSku, readVariantImage } from '../fields/common'
import { readUnitFacts, toTaxClass } from '../fields/extra'
import type { IncomingVariant } from './incoming'
import {
  hasOwnStockCount,
  readAttributes,
  readPublished,
  readSimpleVariant,
  usesParentStock,
} from './woo-fields'

export interface WooVariants {
  optionNames: string[] | undefined
  variants: IncomingVariant[]
  /** Whether one count of stock stood for several variants. */
  sharesStock: boolean
}

interface Choice {
  name: string
  /** Empty for "any". */
  value: string
}

/** A row that stands for one variant or, where it leaves an attribute open, for several. */
interface Variation {
  row: Row
  /** By the attribute's name, without case or accents. */
  choices: Map<string, Choice>
}

/** By the same key as a variation's choices. */
type OptionsByKey = Map<string, ProductOption>

function readVariation(reader: CellReader, row: Row): Variation {
  const choices = new Map<string, Choice>()
  for (const { name, text } of readAttributes(reader, row)) {
    choices.set(fold(name), { name, value: unescapeSeparators(text) })
  }
  return { row, choices }
}

/** The attributes that the variations name: first in the parent's order, then any that it lacks. */
function readOptions(reader: CellReader, parent: Row, variations: Variation[]): OptionsByKey {
  const options: OptionsByKey = new Map()
  for (const { name, text } of readAttributes(reader, parent)) {
    options.set(fold(name), { name, values: parseList(text) })
  }

  for (const { choices } of variations) {
    for (const [key, { name, value }] of choices) {
      if (value && !options.has(key)) options.set(key, { name, values: [] })
    }
  }

  const keys = [...options.keys()]
  const unusedKeys = keys.filter(key => !variations.some(({ choices }) => choices.has(key)))
  for (const key of unusedKeys) options.delete(key)

  return options
}

/** The option values of each variant that a variation stands for. */
function combinationsOf(reader: CellReader, { row, choices }: Variation, options: OptionsByKey) {
  const covered = Array.from(options, ([key, option]) => {
    const value = choices.get(key)?.value
    return value ? { name: option.name, values: [value] } : option
  })

  // Counted before they are made, since there may be millions.
  let count = 1
  for (const { values } of covered) count *= values.length

  const max = LIMITS.variants
  if (!count) reader.fail(row, undefined, 'option_value_missing')
  if (count > max) reader.fail(row, undefined, 'too_many_variants', { max })
  return combinations(covered)
}

/** What the variants of one variation have in common: all but their option values. */
function readCommonValues(reader: CellReader, row: Row, parent: Row): IncomingVariant {
  const variant = readSimpleVariant(reader, row)
  variant.imageUrl = readVariantImage(reader, row, 'images')

  const isDisabled = readPublished(reader, row) === false && readPublished(reader, parent) !== false
  if (isDisabled) {
    reader.warn(row, 'published', 'variation_disabled')
    variant.regularPrice = null
    variant.sale = null
  }

  // As in WooCommerce, a variation without a SKU, a weight or a cost goes by its parent's.
  if (variant.sku === null) variant.sku = readSku(reader, parent)
  if (variant.weight === null) variant.weight = readUnitFacts(reader, parent).weight
  if (variant.cost === null) variant.cost = readUnitFacts(reader, parent).cost

  const taxClass = reader.text(row, 'taxClass')
  if (taxClass !== undefined) variant.taxClass = taxClass === 'parent' ? null : toTaxClass(taxClass)

  if (reader.text(row, 'description')) reader.warn(row, 'description', 'variation_description')
  return variant
}

/** A variable product's options and variants, from the rows of its variations. */
export function readVariations(reader: CellReader, parent: Row, rows: Row[]): WooVariants {
  const variations = rows.map(row => readVariation(reader, row))
  const options = readOptions(reader, parent, variations)
  const variants = new Map<string, IncomingVariant>()
  let sharesStock = false

  function addVariants(variation: Variation): void {
    const { row } = variation
    const covered = combinationsOf(reader, variation, options)
    const common = readCommonValues(reader, row, parent)
    // Checked as they are made, since each row may add thousands.
    const max = LIMITS.variants
    if (variants.size > max) reader.fail(row, undefined, 'too_many_variants', { max })

    const hasOwnCount = hasOwnStockCount(reader, row)
    const drawsOnParent =
      usesParentStock(reader, row) ||
      (!hasOwnCount && row !== parent && hasOwnStockCount(reader, parent))
    if (drawsOnParent) common.stock = 0

    if (drawsOnParent || (covered.length > 1 && hasOwnCount)) {
      reader.warn(row, 'stock', 'stock_shared_draft')
      sharesStock = true
    }

    // As in WooCommerce, the first variation that fits a choice is the one that sells.
    const untaken = covered.filter(values => !variants.has(JSON.stringify(values)))
    if (untaken.length < covered.length) reader.warn(row, undefined, 'variation_shadowed')
    for (const values of untaken) {
      variants.set(JSON.stringify(values), { ...common, options: values })
    }
  }

  for (const variation of variations) skipIfInvalid(() => addVariants(variation))

  const optionNames = Array.from(options.values(), option => option.name)
  return { optionNames, variants: [...variants.values()], sharesStock }
}
