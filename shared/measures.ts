import { share } from './money'

export const WEIGHT_UNITS = ['g', 'oz'] as const
export const GRAMS_PER_OUNCE = 28.349_523_125

export const MEASURE_UNITS = ['g', 'kg', 'ml', 'l', 'cm', 'm'] as const

/** A measure's amount is in thousandths of its unit: 0.75 l is 750. */
export const MEASURE_DIGITS = 3

/** How much a variant holds. */
export interface Measure {
  amount: number
  unit: (typeof MEASURE_UNITS)[number]
}

/** The unit that prices are compared in, and how many of each unit make one. */
const REFERENCE_UNITS = {
  g: { unit: 'kg', size: 1000 },
  kg: { unit: 'kg', size: 1 },
  ml: { unit: 'l', size: 1000 },
  l: { unit: 'l', size: 1 },
  cm: { unit: 'm', size: 100 },
  m: { unit: 'm', size: 1 },
}

/** The price per kilogram, litre or metre. */
export function pricePerUnit(price: number, measure: Measure): { price: number; unit: string } {
  const { unit, size } = REFERENCE_UNITS[measure.unit]
  return { price: share(price, size * 10 ** MEASURE_DIGITS, measure.amount), unit }
}
