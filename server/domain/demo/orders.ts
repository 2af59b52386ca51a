import type { Db } from '#db/client'
import { DAY, HOUR, now } from '#platform/time'
import { variantTitle } from '#shared/catalog/products'
import { priceCart } from '#shared/pricing/totals'
import { readProduct, type StoredProduct } from '../catalog/products'
import { recordShipment } from '../orders/fulfilment/ship'
import { createOrder, nextOrderNumber, type NewOrder } from '../orders/create'
import type { Order } from '../orders/queries'
import { recordPayment } from '../orders/paying/receive'
import { markCancelled } from '../orders/status'
import { readSettings } from '../settings/settings'
import { addOrderReminder } from '../todos/reminders'
import { seededRandom, type Random } from './random'

/** What every sample order is drawn from. */
interface Samples {
  random: Random
  /** Featured products are in it twice, and so sell twice as well. */
  products: StoredProduct[]
  currency: string
  shipping: number
}

const PLACES = [
  { city: 'Portland', country: 'US' },
  { city: 'Chicago', country: 'US' },
  { city: 'Toronto', country: 'CA' },
  { city: 'Bristol', country: 'GB' },
  { city: 'Utrecht', country: 'NL' },
  { city: 'Lyon', country: 'FR' },
  { city: 'Kyoto', country: 'JP' },
]

/** Fixed, so that every new shop shows the same history. */
const SEED = 2026
const DAYS_OF_HISTORY = 90
/** After each stretch of this many days, the shop gets one more order a day. */
const DAYS_PER_GROWTH_STEP = 35
const SHOPPERS = 120

function sampleLine(random: Random, product: StoredProduct) {
  const variant = random.pick(product.variants)
  const quantity = random.oneIn(5) ? 2 : 1

  return {
    productId: product.id,
    variantId: variant.id,
    name: product.name,
    sku: variant.sku,
    title: variantTitle(variant.options),
    imageUrl: variant.imageUrl ?? product.images[0]!.url,
    unitPrice: variant.price!,
    quantity,
    taken: 0,
    taxClass: product.taxClass,
    needsShipping: product.needsShipping,
    giftCard: false,
    finalSale: false,
    cost: null,
    recipient: null,
  }
}

function sampleLines({ random, products }: Samples) {
  const picks = random.between(1, 3)
  const chosen = new Set<StoredProduct>()
  for (let pick = 0; pick < picks; pick++) chosen.add(random.pick(products))

  return [...chosen].map(product => sampleLine(random, product))
}

function sampleShopper(random: Random) {
  const { city, country } = random.pick(PLACES)
  const number = random.between(1, SHOPPERS)

  return {
    email: `shopper${number}@example.com`,
    address: {
      name: `Sample shopper ${number}`,
      line1: `${number} Example Street`,
      line2: '',
      city,
      region: '',
      postalCode: '',
      country,
    },
  }
}

/** `age` is how long ago it was placed, in milliseconds. */
function createSampleOrder(db: Db, samples: Samples, age: number) {
  const { lines, shippingParts, totals } = priceCart(sampleLines(samples), {
    shipping: samples.shipping,
  })
  const { email, address } = sampleShopper(samples.random)

  const values: NewOrder = {
    ...totals,
    number: nextOrderNumber(db),
    cartId: null,
    idempotencyKey: null,
    userId: null,
    email,
    address,
    language: 'en',
    paymentMethod: 'manual',
    manualMethod: 'transfer',
    currency: samples.currency,
    pricesIncludeTax: false,
    shippingMethod: 'Standard',
    shippingMethodId: null,
    shippingTax: 0,
    shippingParts,
    taxes: [],
    taxCountry: address.country,
    taxRegion: '',
    billingAddress: null,
    vatNumber: '',
    vatProof: null,
    note: '',
    pickup: false,
    deliveryTime: '',
    formatCountry: '',
    discountId: null,
    discountCode: null,
    discountTerms: null,
    demo: true,
    test: false,
    createdAt: now(-age),
  }
  return createOrder(db, values, lines)
}

/** Takes an order as far as one of its age would have come. */
function advanceOrder(db: Db, random: Random, order: Order, age: number) {
  const sixHoursLater = now(-age + 6 * HOUR)
  const oneDayLater = now(-age + DAY)

  const isCancelled = age > 3 * DAY && random.oneIn(30)
  if (isCancelled) {
    markCancelled(db, order, { at: oneDayLater })
    return
  }

  const isPaid = age > 12 * HOUR
  if (isPaid) recordPayment(db, order, { at: sixHoursLater })

  const isShipped = age > 2 * DAY
  if (isShipped) recordShipment(db, order, {}, { at: oneDayLater })
  else addOrderReminder(db, 'ship', order)
}

function addOrdersOfDay(db: Db, samples: Samples, daysAgo: number) {
  const { random } = samples
  const growth = Math.floor((DAYS_OF_HISTORY - daysAgo) / DAYS_PER_GROWTH_STEP)
  const orderCount = random.between(1, 3) + growth

  for (let index = 0; index < orderCount; index++) {
    const evenlySpacedAge = Math.round((daysAgo - index / orderCount) * DAY)
    const age = evenlySpacedAge - random.below(2 * HOUR)

    const order = createSampleOrder(db, samples, age)
    advanceOrder(db, random, order, age)
  }
}

/**
 * Ninety days of gently growing sales. They take no stock, so the demo's stays as it was written.
 */
export function addSampleOrders(db: Db, productIds: number[], shipping: number): void {
  const products = productIds.map(id => readProduct(db, id))
  const featured = products.filter(product => product.featured)

  const samples: Samples = {
    random: seededRandom(SEED),
    products: [...products, ...featured],
    currency: readSettings(db).currency,
    shipping,
  }

  for (let daysAgo = DAYS_OF_HISTORY; daysAgo > 0; daysAgo--) addOrdersOfDay(db, samples, daysAgo)
}
