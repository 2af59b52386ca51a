import { toFacet, type Facet, type FacetParam } from '#shared/catalog/facets'
import { SparseBitset } from './bitset'

/** A vendor, a tag or an option's value as the merchant wrote it, and the variants that have it. */
export interface Label extends Facet {
  /** Empty for a vendor or a tag. */
  optionName: string
  label: string
  rows: SparseBitset
}

export class Labels {
  /** By filter, and then by value. "Red" and "red" are two labels of one value. */
  readonly byFilter = new Map<string, Map<string, Label[]>>()
  private bySpelling = new Map<string, Label>()

  /** Adds it if it is new. */
  ensure(param: FacetParam, text: string, optionName = ''): Label {
    const spelling = `${param}\n${optionName}\n${text}`
    const known = this.bySpelling.get(spelling)
    if (known) return known

    const { filter, value } = toFacet(param, optionName ? `${optionName}:${text}` : text)
    const label = { filter, value, optionName, label: text, rows: new SparseBitset() }
    this.bySpelling.set(spelling, label)

    const values = this.byFilter.get(filter) ?? new Map<string, Label[]>()
    values.set(value, [...(values.get(value) ?? []), label])
    this.byFilter.set(filter, values)
    return label
  }

  find(filter: string, value: string): Label[] {
    return this.byFilter.get(filter)?.get(value) ?? []
  }
}
