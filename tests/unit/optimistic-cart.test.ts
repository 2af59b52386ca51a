import fc from 'fast-check'
import { expect, test } from 'vitest'
import { addItem, changeLine, removeItem, setDiscountCode } from '#domain/cart/changes'
import { showCart } from '#domain/cart/describe'
import { showProduct } from '#domain/content/product-page'
import { withItem, withoutItem, withQuantity } from '#shared/cart'
import { addProduct, execute, freshDb } from '../support/db'

const PRICES = [1, 333, 1070, 5950]
const CODES = [
  { code: 'THIRD', kind: 'percent', value: 33_333, minimum: null },
  { code: 'BIG', kind: 'percent', value: 10_000, minimum: 7000 },
  { code: 'FIVE', kind: 'amount', value: 500, minimum: 400 },
  { code: 'SHIP', kind: 'shipping', value: 0, minimum: 3000 },
]

function openShop() {
  const db = freshDb()
  for (const code of CODES) {
    const columns = '(code, kind, value, minimum) values (:code, :kind, :value, :minimum)'
    execute(db, `insert into discounts ${columns}`, code)
  }
  const slugs = PRICES.map(price => addProduct(db, { price, taxClass: `class ${price}` }).slug)
  return { db, products: slugs.map(slug => showProduct(db, slug)) }
}

/** Makes one change on both sides, and gives what the browser showed while it waited. */
function change(db, owner, product, quantity) {
  const before = showCart(db, owner)
  const [variant] = product.variants

  const line = before.lines.find(({ variantId }) => variantId === variant.id)
  if (!line) {
    addItem(db, owner, { variantId: variant.id, quantity: quantity + 1 })
    return withItem(before, product, variant, quantity + 1)
  }
  if (quantity === 0) {
    removeItem(db, owner, { variantId: variant.id })
    return withoutItem(before, line)
  }
  changeLine(db, owner, { variantId: variant.id }, { quantity })
  return withQuantity(before, line, quantity)
}

test('the cart that shows at once is the cart that the server answers', () => {
  const { db, products } = openShop()
  const changes = fc.array(fc.tuple(fc.constantFrom(...products), fc.nat(3)), { minLength: 4 })

  const agrees = fc.property(fc.constantFrom(...CODES), changes, ({ code }, steps) => {
    const { token } = addItem(db, {}, { variantId: products.at(-1).variants[0].id, quantity: 2 })
    const owner = { token }
    setDiscountCode(db, owner, code)

    for (const [product, quantity] of steps) {
      const { lines, discount, totals } = change(db, owner, product, quantity)
      // Only the server can give a new line its id.
      const withoutIds = lines.map(({ id: _id, ...line }) => line)
      expect(showCart(db, owner)).toMatchObject({ lines: withoutIds, discount, totals })
    }
  })
  fc.assert(agrees, { seed: 1, numRuns: 100 })
})
