import { compareTexts } from '#shared/texts/text'
import { Bitset } from './bitset'
import type { Label } from './labels'
import { countMatches, findMatches } from './matches'
import { matchingRows, type Selection } from './selection'

export interface LabelCount extends Omit<Label, 'rows'> {
  /** How many products the shopper would get with this as its filter's only value. */
  count: number
}

/** A product that has both "Red" and "red" counts once. */
function countMatchesOfAny({ index, listed }: Selection, labels: Label[], within: Bitset) {
  const sets = labels.map(label => label.rows)
  const labelled = Bitset.ofAny(index.variantIds.length, sets)
  return findMatches(index, listed.and(within).and(labelled)).size()
}

/** Of a value's labels in the list, the first is shown: "Red" before "red". */
function countValue(selection: Selection, labels: Label[], within: Bitset): LabelCount | undefined {
  const counts = labels.map(label => countMatches(selection.index, label.rows, within))
  const inList = labels.filter((_label, position) => counts[position] !== 0)
  if (inList.length === 0) return undefined

  inList.sort((a, b) => compareTexts(a.optionName + a.label, b.optionName + b.label))
  const { filter, value, optionName, label } = inList[0]!
  const count =
    inList.length > 1 ? countMatchesOfAny(selection, inList, within) : Math.max(...counts)
  return { filter, value, optionName, label, count }
}

function rowsToCount(selection: Selection, exceptFilter?: string) {
  const rowCount = selection.index.variantIds.length
  return Bitset.ofAny(rowCount, [matchingRows(selection, exceptFilter)])
}

/** Every value by which the list can be filtered further. */
export function countValues(selection: Selection): LabelCount[] {
  const { index, filters } = selection
  const matching = rowsToCount(selection)
  const counts: LabelCount[] = []

  for (const [filter, values] of index.labels.byFilter) {
    // A filter's own values are counted as if none were chosen, since a second one adds products.
    const within = filters.has(filter) ? rowsToCount(selection, filter) : matching

    for (const labels of values.values()) {
      const count = countValue(selection, labels, within)
      if (count) counts.push(count)
    }
  }
  return counts
}
