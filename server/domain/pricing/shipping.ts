import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { shippingMethods } from '#db/schema'
import { invalid } from '#platform/errors'
import { inNaturalOrder, contains, listPage } from '#platform/lists'
import { getRow } from '#platform/rows'
import type { ShippingInput, shippingQuery } from '#shared/schemas/shipping'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import { readSettings } from '../settings/settings'
import { findRegionCode } from './regions'
import { offersPickup } from './shipping-options'
import { isPlaceKnown } from './tax-lookup'

// The methods as the merchant keeps them. shipping-options.ts finds those of a cart.

type ShippingMethod = typeof shippingMethods.$inferSelect

const loggedMethods: LoggedTable<typeof shippingMethods> = {
  table: shippingMethods,
  kind: 'shipping',
  labelOf: method => method.name,
}

function describeMethod(method: ShippingMethod) {
  return {
    id: method.id,
    version: method.version,
    name: method.name,
    countries: method.countries,
    regions: method.regions,
    price: method.price,
    freeAbove: method.freeAbove,
    minWeight: method.minWeight,
    maxWeight: method.maxWeight,
    deliveryTime: method.deliveryTime,
    pickup: method.pickup,
  }
}

export function listShippingMethods(db: Db, query: z.output<typeof shippingQuery>) {
  const lacksPlace = lacksPlaceForPickup(db)
  return listPage(db, shippingMethods, query, {
    where: contains([shippingMethods.name], query.q),
    sortBy: { name: inNaturalOrder(shippingMethods.name), price: shippingMethods.price },
    toItem: method => ({ ...describeMethod(method), lacksPlace: method.pickup && lacksPlace }),
  })
}

function isKnownRegion(region: string) {
  const country = region.slice(0, 2)
  return region === `${country}-${findRegionCode(country, region)}`
}

function assertUsable({ regions, minWeight, maxWeight }: ShippingMethod) {
  const region = regions.find(candidate => !isKnownRegion(candidate))
  if (region) throw invalid('region_not_listed', 'regions', { region })
  if ((minWeight ?? 0) > (maxWeight ?? Infinity)) throw invalid('weights_crossed', 'maxWeight')
}

/** Creates the method when there is no id. */
export function saveShippingMethod(
  db: Db,
  actor: Actor,
  input: ShippingInput,
  id?: number,
): { id: number } {
  return write(db, () => {
    const saved = saveAndLog(db, actor, loggedMethods, input, id)
    // Checked as it is stored, since the input may leave fields out.
    assertUsable(getRow(db, shippingMethods, saved.id))
    return saved
  })
}

export function deleteShippingMethod(db: Db, actor: Actor, id: number): { id: number } {
  return deleteAndLog(db, actor, loggedMethods, id)
}

/** A pickup is offered, and has to be taxed at the buyer's address for want of the shop's. */
export function lacksPlaceForPickup(db: Db): boolean {
  return offersPickup(db) && !isPlaceKnown(db, readSettings(db))
}
