import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { shippingMethods, taxRates } from '#db/schema'
import { COUNTRIES } from '#shared/countries'
import { sum } from '#shared/money'
import { MANUAL_METHODS } from '#shared/orders'
import { priceCart } from '#shared/pricing'
import type { QuoteInput } from '#shared/schemas/checkout'
import { fold } from '#shared/text'
import { describeCart, readContents, type Contents } from '../cart/contents'
import { findCart, type CartOwner } from '../cart/owner'
import { invalid } from '#platform/errors'
import { readSettings } from '../settings/settings'

const allMethods = prepared(db => db.select().from(shippingMethods).orderBy(shippingMethods.id))
const ratesIn = prepared(db =>
  db
    .select()
    .from(taxRates)
    .where(eq(taxRates.country, placeholder('country'))),
)

/** The names that a rate's region goes by. The rate for the rest of a country has the one name ''. */
export const spellings = (region: string) =>
  region
    ? region
        .split(',')
        .map(name => fold(name).trim())
        .filter(Boolean)
    : ['']

function taxRateFor(db: Db, { country, region }: QuoteInput) {
  const rates = ratesIn(db).all({ country })
  const rateOf = (name: string) => rates.find(rate => spellings(rate.region).includes(name))?.rate
  return rateOf(fold(region)) ?? rateOf('') ?? 0
}

function methodsFor(db: Db, country: string, { buyable, discount }: Contents) {
  const goods = priceCart(buyable, { discount }).totals.total
  return allMethods(db)
    .all()
    .filter(method => !method.countries.length || method.countries.includes(country))
    .map(({ id, name, price, freeAbove }) => ({
      id,
      name,
      price: discount?.kind === 'shipping' || goods >= (freeAbove ?? Infinity) ? 0 : price,
    }))
    .sort((a, b) => a.price - b.price)
}

/** Prices a cart for a destination. The quote and the order both come from here, so they can only differ if the shop changed. */
export function priceFor(db: Db, contents: Contents, input: QuoteInput) {
  const methods = methodsFor(db, input.country, contents)
  if (!methods.length) throw invalid('no_shipping', 'country')
  const method = input.shippingMethodId
    ? methods.find(({ id }) => id === input.shippingMethodId)
    : methods[0]
  if (!method) throw invalid('shipping_method_unknown', 'shippingMethodId')

  const { pricesIncludeTax, taxShipping } = readSettings(db)
  const taxRate = taxRateFor(db, input)
  const shipping = contents.buyable.length ? method.price : 0
  const priced = priceCart(contents.buyable, {
    discount: contents.discount,
    shipping,
    taxRate,
    pricesIncludeTax,
    taxShipping,
  })
  return {
    ...priced,
    methods,
    method,
    taxRate,
    units: sum(contents.buyable.map(line => line.quantity)),
  }
}

export function quote(db: Db, owner: CartOwner, input: QuoteInput) {
  const contents = readContents(db, findCart(db, owner))
  const { methods, method, totals, units } = priceFor(db, contents, input)
  return {
    shippingMethodId: method.id,
    shippingMethods: methods,
    totals,
    units,
    cart: describeCart(contents),
  }
}

export function manualMethods(db: Db) {
  const { offerTransfer, offerCash } = readSettings(db)
  return MANUAL_METHODS.filter(method => (method === 'transfer' ? offerTransfer : offerCash))
}

/** Where the shop delivers and how it can be paid. */
export function checkoutOptions(db: Db) {
  const methods = allMethods(db).all()
  return {
    countries: COUNTRIES.filter(code =>
      methods.some(({ countries }) => !countries.length || countries.includes(code)),
    ),
    manualMethods: manualMethods(db),
  }
}
