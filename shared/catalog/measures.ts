import { share } from '../pricing/money'

export const WEIGHT_UNITS = ['g', 'oz'] as const
export type WeightUnit = (typeof WEIGHT_UNITS)[number]

/** Weights are typed in grams, or in tenths of an ounce. */
const GRAMS_PER_STEP = { g: 1, oz: 2.834_952_312_5 }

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

/** Stored grams as they were typed. Added up in these, eight times 2 oz are exactly 16 oz. */
export function toWeightSteps(grams: number, unit: WeightUnit): number {
  return Math.round(grams / GRAMS_PER_STEP[unit])
}

export function toGrams(steps: number, unit: WeightUnit): number {
  return Math.round(steps * GRAMS_PER_STEP[unit])
}

/** Such as "0.75 l", for files and feeds. */
export function measureToText({ amount, unit }: Measure): string {
  return `${amount / 10 ** MEASURE_DIGITS} ${unit}`
}
