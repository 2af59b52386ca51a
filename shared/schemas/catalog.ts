import * as z from 'zod'
import { PRODUCT_SORTS } from '../catalog'
import { id, listQuery, optionalParam } from './common'

const price = optionalParam(z.coerce.number().int().min(0))
const flag = optionalParam(z.stringbool())

export const catalogQuery = listQuery.extend({
  category: optionalParam(z.string().max(250)),
  minPrice: price,
  maxPrice: price,
  inStock: flag,
  sort: optionalParam(z.enum(PRODUCT_SORTS)),
})
export type CatalogQuery = z.output<typeof catalogQuery>

export const cardsQuery = z.object({
  ids: z
    .string()
    .transform(list => list.split(',').map(Number))
    .pipe(z.array(id).max(24)),
})
