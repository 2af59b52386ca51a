import { prepared, type Db } from '#db/client'
import { shippingMethods } from '#db/schema'
import { invalid, type ShopError } from '#platform/errors'
import { COUNTRIES } from '#shared/addresses/countries'
import { toWeightSteps, type WeightUnit } from '#shared/catalog/measures'
import { sum } from '#shared/pricing/money'
import type { DiscountTerms } from '#shared/pricing/totals'
import type { Place } from '#shared/schemas/checkout'
import { readSettings } from '../settings/settings'
import { findRegionCode } from './regions'
import { isPlaceKnown } from './tax-lookup'

type ShippingMethod = typeof shippingMethods.$inferSelect

/** A method, at its price for one cart. */
export type ShippingOption = Pick<
  ShippingMethod,
  'id' | 'name' | 'price' | 'deliveryTime' | 'pickup'
>

export interface Parcel {
  /** What the goods cost after the discount. */
  goodsTotal: number
  /** The units that are shipped, with the grams of one. */
  items: { weight: number; quantity: number }[]
  weightUnit: WeightUnit
  discount?: DiscountTerms
}

const selectMethods = prepared(db => db.select().from(shippingMethods).orderBy(shippingMethods.id))

/** A pickup is taxed at the shop, so none is offered until the settings say enough of where that is. */
function offeredMethods(db: Db) {
  const methods = selectMethods(db).all()
  const deliveries = methods.filter(method => !method.pickup)
  const canOfferAll = deliveries.length === methods.length || isPlaceKnown(db, readSettings(db))
  return canOfferAll ? methods : deliveries
}

function regionsIn(method: ShippingMethod, country: string) {
  return method.regions.filter(region => region.startsWith(`${country}-`))
}

function goesToCountry(method: ShippingMethod, country: string) {
  const goesEverywhere = method.countries.length === 0 && method.regions.length === 0
  const hasRegionsThere = regionsIn(method, country).length > 0
  return goesEverywhere || hasRegionsThere || method.countries.includes(country)
}

function goesTo(method: ShippingMethod, { country, region }: Place) {
  const regions = regionsIn(method, country)
  if (regions.length === 0) return goesToCountry(method, country)
  return regions.includes(`${country}-${findRegionCode(country, region)}`)
}

function takesWeight({ minWeight, maxWeight }: ShippingMethod, { items, weightUnit }: Parcel) {
  const inSteps = (grams: number) => toWeightSteps(grams, weightUnit)
  const weight = sum(items.map(item => inSteps(item.weight) * item.quantity))
  return weight >= inSteps(minWeight ?? 0) && weight <= inSteps(maxWeight ?? Infinity)
}

function toOption(method: ShippingMethod, goodsTotal: number): ShippingOption {
  const { id, name, deliveryTime, pickup, freeAbove } = method
  const isFree = freeAbove !== null && goodsTotal >= freeAbove
  return { id, name, price: isFree ? 0 : method.price, deliveryTime, pickup }
}

/** How much a code takes off each method. A pickup is no delivery, and so is never the cheapest. */
function coveredBy(discount: DiscountTerms | undefined, options: ShippingOption[]) {
  if (discount?.kind !== 'shipping') return 0
  if (discount.coversAnyMethod) return Infinity
  const deliveryPrices = options.filter(option => !option.pickup).map(option => option.price)
  return Math.min(...deliveryPrices)
}

/** Whether some method goes to only a part of the country. */
export function shipsByRegion(db: Db, country: string): boolean {
  const methods = offeredMethods(db)
  return methods.some(method => regionsIn(method, country).length > 0)
}

/** The methods for a parcel, cheapest first. There may be none. */
export function shippingOptionsFor(db: Db, place: Place, parcel: Parcel): ShippingOption[] {
  const methods = offeredMethods(db)
  const fitting = methods.filter(method => goesTo(method, place) && takesWeight(method, parcel))
  const options = fitting.map(method => toOption(method, parcel.goodsTotal))
  const covered = coveredBy(parcel.discount, options)
  for (const option of options) option.price = Math.max(0, option.price - covered)
  return options.sort((a, b) => a.price - b.price)
}

/** Why no method fits a parcel to this place. */
export function noShippingError(db: Db, place: Place): ShopError {
  const methods = offeredMethods(db)
  if (!methods.some(method => goesToCountry(method, place.country))) {
    return invalid('no_shipping', 'country')
  }
  if (!methods.some(method => goesTo(method, place))) {
    return invalid('no_shipping_to_region', 'region')
  }
  return invalid('no_shipping_for_weight')
}

export function hasShippingMethods(db: Db): boolean {
  return selectMethods(db).get() !== undefined
}

export function deliveryCountries(db: Db): string[] {
  const methods = offeredMethods(db)
  return COUNTRIES.filter(country => methods.some(method => goesToCountry(method, country)))
}

export function offersPickup(db: Db): boolean {
  const methods = selectMethods(db).all()
  return methods.some(method => method.pickup)
}

/** A pickup is always shown as a choice, since nobody should get one by overlooking it. */
export function hasShippingChoice(db: Db): boolean {
  return offeredMethods(db).length > 1 || offersPickup(db)
}
