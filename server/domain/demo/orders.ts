import type { Db } from '#db/client'
import { variantTitle } from '#shared/catalog'
import { priceCart } from '#shared/pricing'
import { readProduct } from '../catalog/products'
import { nextNumber, recordOrder } from '../orders/create'
import { moveOrder, settle } from '../orders/status'
import { readSettings } from '../settings/settings'
import { DAY, HOUR, now } from '#platform/time'
import { remindOfOrder } from '../todos/reminders'

const PLACES = [
  ['Portland', 'US'],
  ['Chicago', 'US'],
  ['Toronto', 'CA'],
  ['Bristol', 'GB'],
  ['Utrecht', 'NL'],
  ['Lyon', 'FR'],
  ['Kyoto', 'JP'],
] as const
const DAYS = 90

/** The same numbers every time, so that every new shop shows the same history. */
function dice() {
  let state = 2026
  const below = (limit: number) => (state = (state * 16_807) % 2_147_483_647) % limit
  return { below, pick: <Item>(items: readonly Item[]) => items[below(items.length)]! }
}

/** Ninety days of gently growing sales. They take no stock, so the demo's shelves stay as they were written. */
export function addSampleOrders(db: Db, productIds: number[], shipping: number) {
  const { below, pick } = dice()
  const products = productIds.map(id => readProduct(db, id))
  const favourites = [...products, ...products.filter(product => product.featured)]
  const { currency } = readSettings(db)

  function addOrder(age: number) {
    const lines = [...new Set(Array.from({ length: 1 + below(3) }, () => pick(favourites)))].map(
      ({ id, name, images, variants }) => {
        const { id: variantId, options, sku, price, imageUrl } = pick(variants)
        return {
          productId: id,
          variantId,
          name,
          sku,
          title: variantTitle(options),
          imageUrl: imageUrl ?? images[0]!.url,
          unitPrice: price!,
          quantity: below(5) ? 1 : 2,
          taken: 0,
        }
      },
    )
    const priced = priceCart(lines, { shipping })
    const [city, country] = pick(PLACES)
    const shopper = 1 + below(120)
    let order = recordOrder(
      db,
      nextNumber(db),
      {
        ...priced.totals,
        ...{
          cartId: null,
          idempotencyKey: null,
          userId: null,
          discountId: null,
          discountCode: null,
          shippingTax: 0,
          taxRate: 0,
          pricesIncludeTax: false,
        },
        currency,
        email: `shopper${shopper}@example.com`,
        address: {
          name: `Sample shopper ${shopper}`,
          line1: `${shopper} Example Street`,
          line2: '',
          city,
          region: '',
          postalCode: '',
          country,
        },
        language: 'en',
        paymentMethod: 'manual',
        manualMethod: 'transfer',
        shippingMethod: 'Standard',
        demo: true,
        createdAt: now(-age),
      },
      priced.lines,
    )

    if (age > 3 * DAY && below(30) === 0)
      return moveOrder(
        db,
        order,
        { fulfilmentStatus: 'cancelled' },
        { kind: 'cancelled', at: now(DAY - age) },
      )
    if (age > 12 * HOUR) order = settle(db, order, { at: now(6 * HOUR - age) })
    return age > 2 * DAY
      ? moveOrder(
          db,
          order,
          { fulfilmentStatus: 'shipped' },
          { kind: 'shipped', at: now(DAY - age) },
        )
      : remindOfOrder(db, 'ship', order)
  }

  for (let day = DAYS; day > 0; day--) {
    const count = 1 + below(3) + Math.floor((DAYS - day) / 35)
    for (let index = 0; index < count; index++)
      addOrder(Math.round((day - index / count) * DAY) - below(2 * HOUR))
  }
}
