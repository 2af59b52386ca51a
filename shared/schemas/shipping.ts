import * as z from 'zod'
import { amount, country, grams, line, requiredLine, sortedBy, version } from './common'

/** A country's code and a region's, as in US-AK. */
const region = z
  .string()
  .toUpperCase()
  .regex(/^[A-Z]{2}-[A-Z\d-]{1,10}$/)

export const shippingInput = z.object({
  version,
  name: requiredLine(100),
  countries: z.array(country).max(300),
  price: amount,
  freeAbove: amount.nullable(),

  // A save that leaves one of these out keeps its value.
  regions: z.array(region).max(500).optional(),
  minWeight: grams.nullable().optional(),
  maxWeight: grams.nullable().optional(),
  deliveryTime: line(100).optional(),
  pickup: z.boolean().optional(),
})
export type ShippingInput = z.output<typeof shippingInput>

export const shippingQuery = sortedBy('name', 'price')
