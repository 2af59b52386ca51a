import type * as z from 'zod'
import { prepared, type Db } from '#db/client'
import { shippingMethods } from '#db/schema'
import { contains, listPage } from '#platform/lists'
import { COUNTRIES } from '#shared/countries'
import type { shippingInput, shippingQuery } from '#shared/schemas/settings'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import type { Discount } from './discount-codes'

type ShippingMethod = typeof shippingMethods.$inferSelect

/** A method, at its price for one cart. */
export interface ShippingOption {
  id: number
  name: string
  price: number
}

interface Delivery {
  country: string
  /** What the goods cost after the discount. */
  goodsTotal: number
  discount?: Discount
}

const loggedMethods: LoggedTable<typeof shippingMethods> = {
  table: shippingMethods,
  kind: 'shipping',
  labelOf: method => method.name,
}

const selectMethods = prepared(db => db.select().from(shippingMethods).orderBy(shippingMethods.id))

function deliversTo(method: ShippingMethod, country: string) {
  return method.countries.length === 0 || method.countries.includes(country)
}

function priceOf(method: ShippingMethod, { goodsTotal, discount }: Delivery) {
  if (discount?.kind === 'shipping') return 0
  if (method.freeAbove !== null && goodsTotal >= method.freeAbove) return 0
  return method.price
}

/** The methods that deliver to the country, cheapest first. */
export function shippingOptionsFor(db: Db, delivery: Delivery): ShippingOption[] {
  const methods = selectMethods(db).all()

  return methods
    .filter(method => deliversTo(method, delivery.country))
    .map(method => ({ id: method.id, name: method.name, price: priceOf(method, delivery) }))
    .sort((a, b) => a.price - b.price)
}

export function deliveryCountries(db: Db): string[] {
  const methods = selectMethods(db).all()
  return COUNTRIES.filter(country => methods.some(method => deliversTo(method, country)))
}

function describeMethod({ id, version, name, countries, price, freeAbove }: ShippingMethod) {
  return { id, version, name, countries, price, freeAbove }
}

export function listShippingMethods(db: Db, query: z.output<typeof shippingQuery>) {
  return listPage(db, shippingMethods, query, {
    where: contains([shippingMethods.name], query.q),
    sortBy: { name: shippingMethods.name, price: shippingMethods.price },
    toItem: describeMethod,
  })
}

/** Creates the method when there is no id. */
export function saveShippingMethod(
  db: Db,
  actor: Actor,
  input: z.output<typeof shippingInput>,
  id?: number,
): { id: number } {
  return saveAndLog(db, actor, loggedMethods, input, id)
}

export function deleteShippingMethod(db: Db, actor: Actor, id: number): { id: number } {
  return deleteAndLog(db, actor, loggedMethods, id)
}
