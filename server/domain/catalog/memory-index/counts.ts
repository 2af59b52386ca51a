import type { ListColumn } from './columns'
import { meetsStockAndPrice, unmetByProduct, unmetByVariant, type Conditions } from './conditions'
import type { Label } from './labels'

export interface LabelCount extends Label {
  /** How many products the shopper would get with this as its filter's only value. */
  count: number
}

interface Tally {
  conditions: Conditions
  /** The row of the product that is being counted. */
  product: number
  countsByLabel: Int32Array
  /** The last product that was counted for each value, so that none counts twice. */
  productsByValue: Int32Array
}

/** A label counts if no filter but its own is unmet, since a second value adds products. */
function countLabelsOf(tally: Tally, lists: ListColumn, row: number, unmet: number) {
  const { index, bitsByFilter } = tally.conditions
  const { values, filters } = index.labels

  for (let place = lists.start(row); place < lists.end(row); place++) {
    const label = lists.items.at(place)
    if (unmet !== 0 && unmet !== bitsByFilter[filters.at(label)]) continue

    const value = values.at(label)
    if (tally.productsByValue[value] === tally.product) continue
    tally.productsByValue[value] = tally.product
    tally.countsByLabel[label]!++
  }
}

function countProduct(tally: Tally) {
  const { conditions, product } = tally
  const { products, variants } = conditions.index
  const productUnmet = unmetByProduct(conditions, product)
  const end = products.endOfVariants.at(product)
  let hasMatchingVariant = false

  for (let variant = products.firstVariant.at(product); variant < end; variant++) {
    if (!meetsStockAndPrice(conditions, variant)) continue

    const variantUnmet = unmetByVariant(conditions, variant)
    countLabelsOf(tally, variants.labels, variant, productUnmet | variantUnmet)
    if (variantUnmet === 0) hasMatchingVariant = true
  }

  if (hasMatchingVariant) countLabelsOf(tally, products.labels, product, productUnmet)
}

/** Adds up the labels of each value. Of "red" and "Red", the second is shown. */
function countsByValue({ conditions, countsByLabel }: Tally) {
  const { all, values } = conditions.index.labels
  const counts = new Map<number, LabelCount>()

  for (const [number, count] of countsByLabel.entries()) {
    if (count === 0) continue

    const label = all[number]!
    const known = counts.get(values.at(number))
    const isKnownFirst = known && known.optionName + known.label < label.optionName + label.label
    const shown = isKnownFirst ? known : label
    counts.set(values.at(number), { ...shown, count: count + (known?.count ?? 0) })
  }
  return [...counts.values()]
}

/** Every value by which some products can be filtered further, and how many they are unfiltered. */
export function countValues(
  conditions: Conditions,
  rows: Int32Array,
): { counts: LabelCount[]; total: number } {
  const { products, labels } = conditions.index
  const tally = {
    conditions,
    product: 0,
    countsByLabel: new Int32Array(labels.all.length),
    productsByValue: new Int32Array(labels.all.length).fill(-1),
  }
  let total = 0

  for (const row of rows) {
    if (!products.isCurrent.at(row)) continue
    if (conditions.inStock && !products.inStock.at(row)) continue

    total++
    tally.product = row
    countProduct(tally)
  }
  return { counts: countsByValue(tally), total }
}
