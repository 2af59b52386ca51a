import { beforeAll, expect, test } from 'vitest'
import { addProduct, dump, useServer } from '../support/db'
import { ADDRESS, refusal } from '../support/visitor'

const shop = useServer()
let shopper, order

beforeAll(async () => {
  addProduct(shop.db, { name: 'Jug', stock: 3 })
  addProduct(shop.db, { name: 'Draft', status: 'draft' })
  addProduct(shop.db, { name: 'Unpriced', price: null })
  shopper = shop.guest()
  await shopper.add(1)
  order = await shopper.quote()
})

const big = JSON.stringify({ variantId: 1, quantity: 1, padding: 'x'.repeat(1024 * 1024) })
const add = body => () => shopper.post('/api/cart/items', body)
const place = changes => () => shopper.place({ ...order, ...changes })
const get = path => () => shopper.get(path)

test.each([
  [
    'quantity 0',
    add({ variantId: 1, quantity: 0 }),
    '400 invalid_input',
    /quantity: Use 1 or more/,
  ],
  [
    'quantity 1.5',
    add({ variantId: 1, quantity: 1.5 }),
    '400 invalid_input',
    /quantity: Use a whole number/,
  ],
  [
    'a quantity as text',
    add({ variantId: 1, quantity: '2' }),
    '400 invalid_input',
    /quantity: Use a number/,
  ],
  ['a huge quantity', add({ variantId: 1, quantity: 1e9 }), '400 invalid_input', /999/],
  ['more than there is', add({ variantId: 1, quantity: 3 }), '409 out_of_stock', /Jug.*3 left/],
  ['an unknown variant', add({ variantId: 999, quantity: 1 }), '404 variant_not_found', /variant/],
  ['a draft', add({ variantId: 2, quantity: 1 }), '404 variant_not_found', /variant/],
  ['a variant with no price', add({ variantId: 3, quantity: 1 }), '409 not_for_sale', /Unpriced/],
  ['a first write that fails', () => shop.guest().add(999), '404 variant_not_found', /variant/],
  ['a list for an object', add([]), '400 invalid_input', /object/],
  ['broken JSON', add('{"variantId":'), '400 invalid_json', /JSON/],
  ['a body over the limit', add(big), '413 too_large', /1 MB/],
  [
    'the same with no declared length',
    () => add(new Blob([big]).stream())(),
    '413 too_large',
    /1 MB/,
  ],
  [
    'a line that is not in the cart',
    () => shopper.patch('/api/cart/items/3', { quantity: 1 }),
    '404 line_not_found',
    /cart/,
  ],
  [
    'an id that is not a number',
    () => shopper.delete('/api/cart/items/abc'),
    '400 invalid_input',
    /variantId/,
  ],
  [
    'an unknown code',
    () => shopper.put('/api/cart/discount', { code: 'NOPE' }),
    '400 discount_unknown',
    /code/,
  ],
  [
    'an unknown country',
    place({ address: { ...ADDRESS, country: 'ZZ' } }),
    '400 invalid_input',
    /address.country/,
  ],
  [
    'a line break in a name',
    place({ address: { ...ADDRESS, name: 'A\r\nBcc: b' } }),
    '400 invalid_input',
    /address.name/,
  ],
  ['a wrong e-mail address', place({ email: 'nobody' }), '400 invalid_input', /email/],
  [
    'an unknown shipping method',
    place({ shippingMethodId: 99 }),
    '400 shipping_method_unknown',
    /shipping/,
  ],
  [
    'cards in a shop without them',
    place({ paymentMethod: 'stripe' }),
    '400 payment_not_offered',
    /payment/,
  ],
  [
    'no idempotency key',
    () => shopper.post('/api/orders', order),
    '400 invalid_input',
    /Idempotency-Key/,
  ],
  ['an empty cart', () => shop.guest().place(order), '409 cart_empty', /empty/],
  [
    'a short password',
    () =>
      shopper.post('/api/auth/sign-up/email', { name: 'A', email: 'a@example.com', password: 'x' }),
    '400 invalid_input',
    /password.*8/,
  ],
  ['a page of 101', get('/api/products?pageSize=101'), '400 invalid_input', /pageSize.*100/],
  ['page 0', get('/api/products?page=0'), '400 invalid_input', /page/],
  ['an unknown sort', get('/api/products?sort=id'), '400 invalid_input', /sort.*newest/],
  [
    'a price that is not a number',
    get('/api/products?minPrice=cheap'),
    '400 invalid_input',
    /minPrice/,
  ],
  ['an unknown category', get('/api/products?category=nope'), '404 category_not_found', /category/],
  ['an unknown order', get('/api/orders/nope'), '404 order_not_found', /order/],
  ['an unknown route', get('/api/nope'), '404 not_found', /address/],
])('%s is refused by its cause, and changes nothing', async (_, request, expected, cause) => {
  const before = dump(shop.db)
  const answer = await request()
  expect(refusal(answer)).toBe(expected)
  expect(answer.body.message).toMatch(cause)
  expect(dump(shop.db)).toEqual(before)
})

test('problems come by field path', async () => {
  const { body } = await place({ email: '', address: { ...ADDRESS, city: ' ' } })()
  expect(body.data.fields).toEqual({
    email: 'Enter a valid e-mail address',
    'address.city': 'This is required',
  })
})

test('a cart holds 200 lines', async () => {
  const { variants } = addProduct(shop.db, {
    optionNames: ['Number'],
    variants: Array.from({ length: 201 }, (_, index) => ({ options: [String(index)] })),
  })
  const hoarder = shop.guest()
  for (const { id } of variants.slice(0, 200)) await hoarder.add(id)
  expect(refusal(await hoarder.add(variants[200].id))).toBe('409 cart_full')
  expect((await hoarder.add(variants[0].id)).status).toBe(200)
})
