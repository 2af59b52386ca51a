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

const OVERSIZED_BODY = JSON.stringify({
  variantId: 1,
  quantity: 1,
  padding: 'x'.repeat(1024 * 1024),
})

function add(body) {
  return shopper.post('/api/cart/items', body)
}

function place(changes) {
  return shopper.place({ ...order, ...changes })
}

test.each([
  {
    name: 'quantity 0',
    send: () => add({ variantId: 1, quantity: 0 }),
    error: '400 invalid_input',
    message: /quantity: Use 1 or more/,
  },
  {
    name: 'quantity 1.5',
    send: () => add({ variantId: 1, quantity: 1.5 }),
    error: '400 invalid_input',
    message: /quantity: Use a whole number/,
  },
  {
    name: 'a quantity as text',
    send: () => add({ variantId: 1, quantity: '2' }),
    error: '400 invalid_input',
    message: /quantity: Use a number/,
  },
  {
    name: 'a huge quantity',
    send: () => add({ variantId: 1, quantity: 1e9 }),
    error: '400 invalid_input',
    message: /999/,
  },
  {
    name: 'more than there is',
    send: () => add({ variantId: 1, quantity: 3 }),
    error: '409 out_of_stock',
    message: /Jug.*3 left/,
  },
  {
    name: 'an unknown variant',
    send: () => add({ variantId: 999, quantity: 1 }),
    error: '404 variant_not_found',
    message: /variant/,
  },
  {
    name: 'a draft',
    send: () => add({ variantId: 2, quantity: 1 }),
    error: '404 variant_not_found',
    message: /variant/,
  },
  {
    name: 'a variant with no price',
    send: () => add({ variantId: 3, quantity: 1 }),
    error: '409 not_for_sale',
    message: /Unpriced/,
  },
  {
    name: 'a first write that fails',
    send: () => shop.guest().add(999),
    error: '404 variant_not_found',
    message: /variant/,
  },
  {
    name: 'a list for an object',
    send: () => add([]),
    error: '400 invalid_input',
    message: /object/,
  },
  {
    name: 'broken JSON',
    send: () => add('{"variantId":'),
    error: '400 invalid_json',
    message: /JSON/,
  },
  {
    name: 'a body over the limit',
    send: () => add(OVERSIZED_BODY),
    error: '413 too_large',
    message: /1 MB/,
  },
  {
    name: 'the same with no declared length',
    send: () => add(new Blob([OVERSIZED_BODY]).stream()),
    error: '413 too_large',
    message: /1 MB/,
  },
  {
    name: 'a line that is not in the cart',
    send: () => shopper.patch('/api/cart/items/3', { quantity: 1 }),
    error: '404 line_not_found',
    message: /cart/,
  },
  {
    name: 'an id that is not a number',
    send: () => shopper.delete('/api/cart/items/abc'),
    error: '400 invalid_input',
    message: /variantId/,
  },
  {
    name: 'an unknown code',
    send: () => shopper.put('/api/cart/discount', { code: 'NOPE' }),
    error: '400 discount_unknown',
    message: /code/,
  },
  {
    name: 'an unknown country',
    send: () => place({ address: { ...ADDRESS, country: 'ZZ' } }),
    error: '400 invalid_input',
    message: /address.country/,
  },
  {
    name: 'a line break in a name',
    send: () => place({ address: { ...ADDRESS, name: 'A\r\nBcc: b' } }),
    error: '400 invalid_input',
    message: /address.name/,
  },
  {
    name: 'a wrong email address',
    send: () => place({ email: 'nobody' }),
    error: '400 invalid_input',
    message: /email/,
  },
  {
    name: 'an unknown shipping method',
    send: () => place({ shippingMethodId: 99 }),
    error: '400 shipping_method_unknown',
    message: /shipping/,
  },
  {
    name: 'cards in a shop without them',
    send: () => place({ paymentMethod: 'stripe' }),
    error: '400 payment_not_offered',
    message: /payment/,
  },
  {
    name: 'no idempotency key',
    send: () => shopper.post('/api/orders', order),
    error: '400 invalid_input',
    message: /Idempotency-Key/,
  },
  {
    name: 'an empty cart',
    send: () => shop.guest().place(order),
    error: '409 cart_empty',
    message: /empty/,
  },
  {
    name: 'a short password',
    send: () =>
      shopper.post('/api/auth/sign-up/email', { name: 'A', email: 'a@example.com', password: 'x' }),
    error: '400 invalid_input',
    message: /password.*8/,
  },
  {
    name: 'a page of 101',
    send: () => shopper.get('/api/products?pageSize=101'),
    error: '400 invalid_input',
    message: /pageSize.*100/,
  },
  {
    name: 'page 0',
    send: () => shopper.get('/api/products?page=0'),
    error: '400 invalid_input',
    message: /page/,
  },
  {
    name: 'an unknown sort',
    send: () => shopper.get('/api/products?sort=id'),
    error: '400 invalid_input',
    message: /sort.*newest/,
  },
  {
    name: 'an unknown part to include',
    send: () => shopper.get('/api/products?include=related'),
    error: '400 invalid_input',
    message: /include.*filters/,
  },
  {
    name: 'a price that is not a number',
    send: () => shopper.get('/api/products?minPrice=cheap'),
    error: '400 invalid_input',
    message: /minPrice/,
  },
  {
    name: 'an unknown category',
    send: () => shopper.get('/api/products?category=nope'),
    error: '404 category_not_found',
    message: /category/,
  },
  {
    name: 'an unknown order',
    send: () => shopper.get('/api/orders/nope'),
    error: '404 order_not_found',
    message: /order/,
  },
  {
    name: 'an unknown route',
    send: () => shopper.get('/api/nope'),
    error: '404 not_found',
    message: /address/,
  },
])('$name is refused by its cause, and changes nothing', async ({ send, error, message }) => {
  const before = dump(shop.db)
  const answer = await send()

  expect(refusal(answer)).toBe(error)
  expect(answer.body.message).toMatch(message)
  expect(dump(shop.db)).toEqual(before)
})

test('problems come by field path', async () => {
  const { body } = await place({ email: '', address: { ...ADDRESS, city: ' ' } })
  expect(body.data.fields).toEqual({
    email: 'Enter a valid email address',
    'address.city': 'This is required',
  })
})

test('a cart holds 200 lines', async () => {
  const { variants } = addProduct(shop.db, {
    optionNames: ['Number'],
    variants: Array.from({ length: 201 }, (_, index) => ({ options: [String(index)] })),
  })
  const guest = shop.guest()
  for (const variant of variants.slice(0, 200)) await guest.add(variant.id)

  const anotherLine = await guest.add(variants[200].id)
  expect(refusal(anotherLine)).toBe('409 cart_full')

  const moreOfOneLine = await guest.add(variants[0].id)
  expect(moreOfOneLine.status).toBe(200)
})
