import * as z from 'zod'
import { PRODUCT_SORTS } from '../catalog/products'
import { LIMITS } from '../limits'
import { id, listQuery, optionalParam } from './common'

const price = optionalParam(z.coerce.number().int().min(0))
const flag = optionalParam(z.stringbool())

const facetText = z.string().trim().max(1000)

/** A parameter that is given once arrives as text, and one that is repeated as a list. */
function repeatable(text: z.ZodString) {
  const toList = (given: unknown) => [given ?? []].flat().filter(value => value !== '')
  return z.preprocess(toList, z.array(text).max(LIMITS.filterValues)).default([])
}

export const catalogQuery = listQuery.extend({
  category: optionalParam(z.string().max(250)),
  minPrice: price,
  maxPrice: price,
  inStock: flag,
  option: repeatable(facetText.regex(/.:./, 'validation.optionFilter')),
  vendor: repeatable(facetText),
  tag: repeatable(facetText),
  sort: optionalParam(z.enum(PRODUCT_SORTS)),
})
export type CatalogQuery = z.output<typeof catalogQuery>

export const productsQuery = catalogQuery.extend({
  include: optionalParam(z.enum(['filters'])),
})

export const productQuery = z.object({
  include: optionalParam(z.enum(['related'])),
})

export const cardsQuery = z.object({
  ids: z
    .string()
    .transform(list => list.split(',').map(Number))
    .pipe(z.array(id).max(24)),
})
