import { write, type Db } from '#db/client'
import { settings } from '#db/schema'
import type { Config } from '#platform/config'
import { currencyDigits } from '#shared/pricing/money'
import { orderInput } from '#shared/schemas/checkout'
import { addItem } from '../cart/changes'
import { createProduct, readProduct, type ProductDraft } from '../catalog/products'
import { checkOut } from '../payments/checkout'
import { readSettings } from '../settings/settings'

const ADDRESS = { name: 'Trial', line1: '1 Trial Street', city: 'Trial', country: 'DE' }

/** Enough for Stripe's minimum, and for methods such as Klarna, in whole units of most currencies. */
const PRICE = 200
const PRICE_WITHOUT_DECIMALS = 20_000

function trialProduct(price: number): ProductDraft {
  const variant = {
    options: [],
    sku: null,
    price,
    compareAt: null,
    stock: null,
    backorder: false,
    imageUrl: null,
  }
  return {
    name: 'Trial',
    slug: '',
    status: 'active',
    featured: false,
    vendor: '',
    tags: [],
    options: [],
    images: [],
    descriptionHtml: '',
    sourceId: null,
    demo: false,
    needsShipping: false,
    categoryIds: [],
    variants: [variant],
  }
}

export function setTrialCurrency(db: Db, currency: string): void {
  write(db, () => {
    db.update(settings).set({ currency }).run()
  })
}

/** Orders a new product as a guest would, as far as Stripe's page. */
export async function placeTrialOrder(db: Db, config: Config): ReturnType<typeof checkOut> {
  const digits = currencyDigits(readSettings(db).currency)
  const price = digits === 0 ? PRICE_WITHOUT_DECIMALS : PRICE * 10 ** digits
  const productId = createProduct(db, trialProduct(price), { reason: 'initial' })

  const variantId = readProduct(db, productId).variants[0]!.id
  const { token } = addItem(db, {}, { variantId, quantity: 1 })
  const order = { email: 'trial@example.com', address: ADDRESS, paymentMethod: 'stripe' }
  const input = orderInput.parse({ ...order, expectedTotal: price })
  return checkOut(db, config, { token: token! }, { ...input, language: 'en' })
}
