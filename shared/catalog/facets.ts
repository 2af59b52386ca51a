/** The parameters of the catalogue's address that filter by a value. Each can be repeated. */
export const FACET_PARAMS = ['option', 'vendor', 'tag'] as const
export type FacetParam = (typeof FACET_PARAMS)[number]

/** As changes to the catalogue's URL. They leave its search, its category and its order. */
export const NO_FILTERS = {
  option: null,
  vendor: null,
  tag: null,
  minPrice: null,
  maxPrice: null,
  inStock: null,
}

/** A value that shoppers can filter by, in the form in which it is compared. */
export interface Facet {
  /** `vendor`, `tag`, or an option such as `option:size`. */
  filter: string
  value: string
}

/** Case is ignored. Accents are not: Rosé is no Rose. */
export function toFacetValue(text: string): string {
  return text.normalize().trim().toLowerCase()
}

/** An option's text has its name first, as in `Colour:Red`. */
export function toFacet(param: FacetParam, text: string): Facet {
  const value = toFacetValue(text)
  if (param !== 'option') return { filter: param, value }

  const [name] = value.split(':')
  return { filter: `option:${name}`, value }
}

/** A query's values for each filter. A variant needs one of them. */
export function chosenValuesOf(query: Record<FacetParam, string[]>): Map<string, string[]> {
  const chosen = new Map<string, string[]>()

  for (const param of FACET_PARAMS) {
    for (const text of query[param]) {
      const { filter, value } = toFacet(param, text)
      chosen.set(filter, [...(chosen.get(filter) ?? []), value])
    }
  }
  return chosen
}
