import { toFacet, type Facet, type FacetParam } from '#shared/catalog/facets'
import { Column } from './columns'

/** A vendor, a tag or an option's value, as the merchant wrote it. */
export interface Label extends Facet {
  /** Empty for a vendor or a tag. */
  optionName: string
  label: string
}

/** Numbers keys from 0 up, in the order in which they are first seen. */
function numberOf(numbers: Map<string, number>, key: string) {
  if (!numbers.has(key)) numbers.set(key, numbers.size)
  return numbers.get(key)!
}

/**
 * Gives each label a number, which is what the rows hold. "Red" and "red" are two labels with one
 * value, and "Red" and "Blue" two values of one filter.
 */
export class Labels {
  readonly all: Label[] = []
  /** For each label, the numbers of its value and of its filter. */
  readonly values = new Column()
  readonly filters = new Column()

  private labelNumbers = new Map<string, number>()
  private valueNumbers = new Map<string, number>()
  private filterNumbers = new Map<string, number>()

  /** Adds the label if it is new, and returns its number. */
  add(param: FacetParam, label: string, optionName = ''): number {
    const number = numberOf(this.labelNumbers, `${param}\n${optionName}\n${label}`)
    if (number < this.all.length) return number

    const { filter, value } = toFacet(param, optionName ? `${optionName}:${label}` : label)
    this.all.push({ filter, value, optionName, label })
    this.values.push(numberOf(this.valueNumbers, `${filter}\n${value}`))
    this.filters.push(numberOf(this.filterNumbers, filter))
    return number
  }

  findValue(filter: string, value: string): number | undefined {
    return this.valueNumbers.get(`${filter}\n${value}`)
  }

  findFilter(filter: string): number | undefined {
    return this.filterNumbers.get(filter)
  }
}
